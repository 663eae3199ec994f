import { MOST_ROWS, type Sampling } from '../api/samples';
import { queryOf, wholeNumberIn } from '../state/address';

export const DEFAULT_SAMPLING: Sampling = { method: 'first', limit: 20_000, seed: 1 };

/** What the address says of a workspace's page. */
export interface View {
  /** How many steps are applied: all of them by default. */
  readonly step?: number;
  readonly tab: 'data' | 'rejected';
  /** The column whose profile is open. */
  readonly column?: string;
  /** If there are any, the grid shows only rows that have one of them in that column. */
  readonly values: readonly (string | null)[];
  readonly sampling: Sampling;
}

export function readView(query: URLSearchParams): View {
  const method = query.get('sampling');
  const limit = wholeNumberIn(query, 'limit') ?? DEFAULT_SAMPLING.limit;
  return {
    step: wholeNumberIn(query, 'step'),
    tab: query.get('tab') === 'rejected' ? 'rejected' : 'data',
    column: query.get('column') ?? undefined,
    values: [...query.getAll('value'), ...(query.has('null') ? [null] : [])],
    sampling: {
      method: method === 'reservoir' || method === 'bernoulli' ? method : 'first',
      limit: Math.min(Math.max(limit, 1), MOST_ROWS),
      seed: wholeNumberIn(query, 'seed') ?? DEFAULT_SAMPLING.seed,
    },
  };
}

export function writeView({ step, tab, column, values, sampling }: View): URLSearchParams {
  const unlessDefault = (name: keyof Sampling): string | number | undefined =>
    sampling[name] === DEFAULT_SAMPLING[name] ? undefined : sampling[name];
  return queryOf({
    step,
    tab: tab === 'data' ? undefined : tab,
    column,
    value: values.filter((value) => value !== null),
    null: values.includes(null) ? 'true' : undefined,
    sampling: unlessDefault('method'),
    limit: unlessDefault('limit'),
    seed: unlessDefault('seed'),
  });
}

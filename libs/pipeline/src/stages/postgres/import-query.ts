import { ValueError } from '@drover/values';

import type { ConfigureContext } from '../../contract/contexts';
import { property, type PropertyValues } from '../../contract/property';
import { within } from '../fields/within';
import type { Session } from './session';

const CONDITIONS = '$CONDITIONS';
const MOST_SPLITS = 10_000;
/** The ids of bigint, smallint and integer. */
const INTEGER_TYPES = [20, 21, 23];

export const QUERY = {
  importQuery: property
    .text('One query. With splits, it has `$CONDITIONS` in its WHERE clause.')
    .as(readQuery),
  schema: property.schema('The columns to take, with their types. By default, all.').optional(),
  fetchSize: property.integer('How many rows to fetch at a time.').as(within(0)).orElse(1000),
  numSplits: property
    .integer('Into how many ranges of `splitBy` to cut the query. Write 1 for a plain query.')
    .as(within(1, MOST_SPLITS))
    .optional(),
  splitBy: property.text('The column to split by, as the query spells it.').optional(),
  boundingQuery: property
    .text('A query for its least and greatest value.')
    .as(readQuery)
    .optional(),
};

export type QueryProperties = PropertyValues<typeof QUERY>;

function readQuery(text: string): string {
  if (text.includes('\0')) throw new ValueError('A query cannot hold a NUL character.');
  return text;
}

export function checkSplits(properties: Partial<QueryProperties>, context: ConfigureContext): void {
  const { isUnknown, report } = context;
  if (properties.numSplits === 1 || isUnknown('numSplits')) return;

  const hint = 'Set numSplits to 1 to run the query as it is.';
  if (properties.importQuery?.includes(CONDITIONS) === false) {
    const message = `The query must contain ${CONDITIONS}, unless numSplits is 1.`;
    report(message, { property: 'importQuery' }, hint);
  }
  for (const name of ['splitBy', 'boundingQuery'] as const) {
    if (properties[name] !== undefined || isUnknown(name)) continue;
    report(`The property '${name}' is required, unless numSplits is 1.`, { property: name }, hint);
  }
}

export function withCondition(query: string, condition = '1=1'): string {
  return query.split(CONDITIONS).join(condition);
}

/** One condition for each split. Together they take each row within the bounds once, and null keys. */
export async function splitConditions(
  session: Session,
  { numSplits, splitBy, boundingQuery }: QueryProperties,
): Promise<string[]> {
  if (numSplits === 1 || splitBy === undefined || boundingQuery === undefined) return ['1=1'];

  await session.query(`DECLARE bounds NO SCROLL CURSOR FOR ${boundingQuery}`);
  const { fields, rows } = await session.query('FETCH 1 FROM bounds');
  if (fields.length < 2) {
    throw new ValueError('The bounding query must give two columns.', {
      hint: 'Write it as SELECT min(id), max(id) FROM orders.',
    });
  }
  const [least, greatest] = rows.at(0) ?? [null, null];
  if (least === null || greatest === null) return ['1=1'];

  const isWhole = fields.slice(0, 2).every(({ dataTypeID }) => INTEGER_TYPES.includes(dataTypeID));
  const starts = isWhole ? rangeStarts(least, greatest, numSplits ?? 1) : [least];
  // Bare numbers fail on a text key, whose order would make their ranges overlap.
  const literal = isWhole ? String : quoteText;
  const ranges = starts.map((start, index) => {
    const next = starts.at(index + 1);
    const end = next === undefined ? `<= ${literal(greatest)}` : `< ${literal(next)}`;
    return `(${splitBy} >= ${literal(start)} AND ${splitBy} ${end})`;
  });
  return [...ranges, `(${splitBy} IS NULL)`];
}

function rangeStarts(least: string, greatest: string, numSplits: number): string[] {
  const span = BigInt(greatest) - BigInt(least) + 1n;
  const starts = Array.from({ length: span > 0n ? numSplits : 1 }, (_, index) =>
    String(BigInt(least) + (span * BigInt(index)) / BigInt(numSplits)),
  );
  return [...new Set(starts)];
}

function quoteText(text: string): string {
  return `E'${text.replace(/['\\]/g, '$&$&')}'`;
}

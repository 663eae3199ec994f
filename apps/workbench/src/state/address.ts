export const SECTIONS = ['workspaces', 'recipes', 'pipelines', 'connections', 'hub'] as const;
export type Section = (typeof SECTIONS)[number];

/** Where the user is, as in `#/default/workspaces/ID?step=2`. */
export interface Address {
  readonly namespace: string;
  readonly section: Section;
  /** The workspace, recipe, pipeline or connection that is open. */
  readonly name?: string;
  /** What that page shows of it. */
  readonly query?: URLSearchParams;
}

type QueryValue = string | number | undefined;

/** Any text gives an address: what cannot be read falls back to the start page. */
export function readAddress(hash: string): Required<Pick<Address, 'query'>> & Address {
  const [path, ...rest] = hash.replace(/^#\/?/, '').split('?');
  const parts = path.split('/').map(decodePart);
  const section = SECTIONS.find((each) => each === parts.at(1));
  return {
    namespace: parts.at(0) ?? 'default',
    section: section ?? 'workspaces',
    name: section && parts.at(2),
    query: new URLSearchParams(rest.join('?')),
  };
}

export function writeAddress({ namespace, section, name, query }: Address): string {
  const parts = name === undefined ? [namespace, section] : [namespace, section, name];
  const path = `#/${parts.map(encodeURIComponent).join('/')}`;
  return query?.size ? `${path}?${query.toString()}` : path;
}

/** Leaves out what is undefined, and repeats a name for each item of a list. */
export function queryOf(
  values: Record<string, QueryValue | readonly QueryValue[]>,
): URLSearchParams {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(values)) {
    for (const item of [value].flat()) if (item !== undefined) query.append(name, String(item));
  }
  return query;
}

export function wholeNumberIn(query: URLSearchParams, name: string): number | undefined {
  const text = query.get(name) ?? '';
  return /^\d{1,9}$/.test(text) ? Number(text) : undefined;
}

function decodePart(part: string): string | undefined {
  try {
    const text = decodeURIComponent(part);
    // In a request's path, dots alone would lead to another route.
    return /^\.{0,2}$/.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

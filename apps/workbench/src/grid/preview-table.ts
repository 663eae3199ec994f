import type { Schemas } from '../api/client';
import { counted } from '../ui/format';
import type { Preview } from '../workspace/load-preview';
import type { Table, TableColumn, TableRow } from './table';

type Detail = Schemas['StepDetailDto'];
type Placed = TableRow & { readonly line: number };

export interface Effect {
  readonly mark: 'new' | 'dropped' | 'changed' | 'renamed';
  readonly text: string;
}

/** The rows as the previewed steps leave them, with what they drop or remove still in its place. */
export function previewTable(preview: Preview, base: readonly TableColumn[]): Table {
  const { details, limit } = preview;
  const last = details[details.length - 1];
  const columns = columnsOf(preview, base);
  const drops = columns.some(({ mark }) => mark === 'dropped');
  const earlierRowOf = drops ? rowFinder(preview.before) : undefined;
  const finders = details.map(rowFinder);

  const kept = last.rows.map(({ line, values }, index): Placed => {
    const changes = finders.flatMap((find) => find(line)?.changes ?? []).toReversed();
    const before = changes.flatMap(({ column, before: cell }) =>
      cell ? [[column, cell.value ?? null] as const] : [],
    );
    const dropped = Object.entries(earlierRowOf?.(line)?.values ?? {}).filter(([name]) =>
      columns.some((column) => column.mark === 'dropped' && column.name === name),
    );
    const cells = { ...Object.fromEntries(dropped), ...values };
    return { line, number: index + 1, cells, before: new Map(before) };
  });
  const removed = details.flatMap(({ removedRows }) =>
    removedRows.map(({ line, values, message }): Placed => {
      return { line, cells: values, removal: message ?? 'Filtered out' };
    }),
  );

  // Past the end of a list that was cut short, the other list would show a part as the whole.
  const lists = [last.rows, ...details.map(({ removedRows }) => removedRows)];
  const lastLine = Math.min(...lists.map((rows) => rows.at(limit - 1)?.line ?? Infinity));
  const rows = [...kept, ...removed].filter(({ line }) => line <= lastLine);
  return { columns, rows: rows.sort((first, second) => first.line - second.line) };
}

/** In words, over the whole sample. */
export function effectsOf(preview: Preview, { columns }: Table): Effect[] {
  const total = (count: (rows: Schemas['StepRowCountsDto']) => number): number =>
    preview.steps.reduce((sum, { rows }) => sum + count(rows), 0);
  const marked = (mark: Effect['mark']): number => columns.filter((c) => c.mark === mark).length;
  const changedRows = Math.max(...preview.details.map(({ changedRowCount }) => changedRowCount));
  const onlyAdds = marked('new') > 0 && marked('changed') === 0;

  const counts: [Effect['mark'], number, string, string][] = [
    ['changed', onlyAdds ? 0 : changedRows, 'row', 'changed'],
    ['new', marked('new'), 'column', 'added'],
    ['renamed', marked('renamed'), 'column', 'renamed'],
    ['dropped', marked('dropped'), 'column', 'dropped'],
    ['new', total(({ added }) => added), 'row', 'added'],
    ['dropped', total(({ filtered }) => filtered), 'row', 'removed'],
    ['dropped', total(({ rejected }) => rejected), 'row', 'rejected'],
  ];
  return counts
    .filter(([, count]) => count > 0)
    .map(([mark, count, noun, verb]) => ({ mark, text: `${counted(count, noun)} ${verb}` }));
}

function columnsOf({ steps, details }: Preview, base: readonly TableColumn[]): TableColumn[] {
  const added = new Set(steps.flatMap(({ columns }) => columns.added));
  const removed = new Set(steps.flatMap(({ columns }) => columns.removed));
  const renames = steps.flatMap(({ columns }) => columns.renamed);
  const changes = details.flatMap(({ rows }) => rows.flatMap((row) => row.changes));
  const changed = new Set(changes.map(({ column }) => column));
  const types = new Map(base.map(({ name, type }) => [name, type]));
  for (const { from, to } of renames) types.set(to, types.get(from));
  for (const { column, after } of changes)
    if (after.value !== undefined) types.set(column, after.type);

  const markOf = (name: string): TableColumn['mark'] => {
    if (added.has(name)) return 'new';
    if (renames.some(({ to }) => to === name)) return 'renamed';
    return changed.has(name) ? 'changed' : undefined;
  };
  const { headers } = details[details.length - 1];
  const names =
    headers.length > 0
      ? headers
      : base.map(({ name }) => name).filter((name) => !removed.has(name));
  const columns = names.map((name): TableColumn => ({
    name,
    type: types.get(name),
    mark: markOf(name),
  }));
  base.forEach(({ name, type }, position) => {
    const isDropped = removed.has(name) && !names.includes(name);
    if (isDropped) columns.splice(position, 0, { name, type, mark: 'dropped' });
  });
  return columns;
}

/** Gives the rows of one line in their order, and the last again if a later step made more of them. */
function rowFinder(detail?: Detail): (line: number) => Detail['rows'][number] | undefined {
  const rowsByLine = new Map<number, Detail['rows']>();
  for (const row of detail?.rows ?? []) {
    rowsByLine.set(row.line, [...(rowsByLine.get(row.line) ?? []), row]);
  }
  return (line) => {
    const rows = rowsByLine.get(line) ?? [];
    return rows.length > 1 ? rows.shift() : rows.at(0);
  };
}

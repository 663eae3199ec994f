import type { Result } from '../api/samples';

export type Cells = Readonly<Record<string, string>>;

export interface TableColumn {
  readonly name: string;
  readonly type?: string;
  /** What a previewed step does to it. */
  readonly mark?: 'new' | 'dropped' | 'changed' | 'renamed';
}

export interface TableRow {
  /** Absent for a row that a previewed step removes. */
  readonly number?: number;
  readonly cells: Cells;
  /** What the changed cells held before. */
  readonly before?: ReadonlyMap<string, string | null>;
  readonly removal?: string;
}

export interface Table {
  readonly columns: readonly TableColumn[];
  readonly rows: readonly TableRow[];
}

/** The server leaves nulls out, and a column may be called `constructor`. */
export function cellOf(cells: Cells, name: string): string | null {
  return Object.hasOwn(cells, name) ? cells[name] : null;
}

export function tableOf({ headers, types, values }: Result): Table {
  return {
    columns: headers.map((name) => ({ name, type: cellOf(types, name) ?? undefined })),
    rows: values.map((cells, index) => ({ number: index + 1, cells })),
  };
}

export function filtered(table: Table, column: string, values: readonly (string | null)[]): Table {
  const rows = table.rows.filter(({ cells }) => values.includes(cellOf(cells, column)));
  return { ...table, rows };
}

import type { Rejection, Row } from '@drover/engine';
import { storedTextOf, textOf, typeNameOf, type Value } from '@drover/values';

import type { ColumnMatch } from './match-columns';

/** A cell as an execute response shows it. */
export interface ShownCell {
  /** Absent for a null. */
  readonly value?: string;
  readonly type: string;
}

export interface CellChange {
  readonly column: string;
  /** Absent when the step added the column. */
  readonly before?: ShownCell;
  readonly after: ShownCell;
}

interface ShownRow {
  readonly line: number;
  readonly values: Record<string, string>;
}

export interface ChangedRow extends ShownRow {
  readonly changes: CellChange[];
}

export interface RemovedRow extends ShownRow {
  readonly reason: 'filtered' | 'rejected';
  readonly code?: number;
  readonly message?: string;
}

export interface StepDetail {
  readonly step: number;
  readonly headers: string[];
  readonly rows: ChangedRow[];
  readonly removedRows: RemovedRow[];
  /** Both count the rows that are not shown too. */
  readonly changedRowCount: number;
  readonly changedCellCount: number;
}

export interface DetailRequest {
  readonly step: number;
  /** The most rows to show, and the most removed ones. */
  readonly limit: number;
  readonly changedOnly: boolean;
}

interface FrozenCell extends ShownCell {
  readonly name: string;
  /** Unlike `value`, it tells bytes apart. */
  readonly content?: string;
}

/** A row as text, since a step may change a list or a JSON value in place. */
export interface FrozenRow {
  readonly line: number;
  readonly cells: readonly FrozenCell[];
}

export function freeze(row: Row): FrozenRow {
  return { line: row.line, cells: row.entries().map(([name, value]) => freezeCell(name, value)) };
}

function freezeCell(name: string, value: Value): FrozenCell {
  const type = typeNameOf(value);
  if (value === null) return { name, type };
  return { name, type, value: textOf(value), content: storedTextOf(value) };
}

/** Collects what one step did to each row. */
export class DetailCollector {
  private readonly headers = new Set<string>();
  private readonly rows: ChangedRow[] = [];
  private readonly removedRows: RemovedRow[] = [];
  private changedRowCount = 0;
  private changedCellCount = 0;

  constructor(private readonly request: DetailRequest) {}

  addRow(before: FrozenRow, row: Row, { origins }: ColumnMatch): void {
    const after = freeze(row);
    const changes = after.cells.flatMap((cell, position): CellChange[] => {
      const origin = origins[position];
      const old = origin === undefined ? undefined : before.cells[origin];
      if (old?.type === cell.type && old.content === cell.content) return [];
      return [{ column: cell.name, before: old && showCell(old), after: showCell(cell) }];
    });
    this.changedCellCount += changes.length;
    if (changes.length > 0) this.changedRowCount++;

    const { limit, changedOnly } = this.request;
    if (this.rows.length >= limit || (changedOnly && changes.length === 0)) return;
    for (const { name } of after.cells) this.headers.add(name);
    this.rows.push({ ...showRow(after), changes });
  }

  addRemoved(before: FrozenRow, rejection?: Rejection): void {
    if (this.removedRows.length >= this.request.limit) return;
    const reason = rejection ? 'rejected' : 'filtered';
    const { code, message } = rejection ?? {};
    this.removedRows.push({ ...showRow(before), reason, code, message });
  }

  result(): StepDetail {
    const { rows, removedRows, changedRowCount, changedCellCount } = this;
    const headers = [...this.headers];
    return {
      step: this.request.step,
      headers,
      rows,
      removedRows,
      changedRowCount,
      changedCellCount,
    };
  }
}

function showCell({ value, type }: FrozenCell): ShownCell {
  return { value, type };
}

function showRow({ line, cells }: FrozenRow): ShownRow {
  // Of a repeated name, the last cell is the one shown.
  const last = new Map(cells.map(({ name, value }) => [name, value]));
  const filled = [...last].filter((entry): entry is [string, string] => entry[1] !== undefined);
  return { line, values: Object.fromEntries(filled) };
}

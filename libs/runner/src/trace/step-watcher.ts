import {
  HEADER,
  type Outcome,
  Rejection,
  REMOVE,
  type Replacement,
  type Row,
  type Shape,
  type Step,
} from '@drover/engine';

import { type ColumnMatch, matchColumns } from './match-columns';
import { type DetailCollector, freeze, type FrozenRow } from './step-detail';

/** in + added = out + filtered + rejected + skipped. */
export interface StepRowCounts {
  in: number;
  added: number;
  out: number;
  filtered: number;
  rejected: number;
  /** Rows that turned out to be a header. */
  skipped: number;
}

/** What a step did to the columns of at least one row. */
export interface ColumnChanges {
  readonly added: string[];
  readonly removed: string[];
  readonly renamed: { readonly from: string; readonly to: string }[];
}

interface Before {
  readonly row: Row;
  readonly shape: Shape;
  /** Only for the step whose detail is wanted. */
  readonly frozen?: FrozenRow;
}

/** Sees each row go into one step and come out, and changes nothing. */
export class StepWatcher {
  readonly rows: StepRowCounts = { in: 0, added: 0, out: 0, filtered: 0, rejected: 0, skipped: 0 };
  private readonly added = new Set<string>();
  private readonly removed = new Set<string>();
  private readonly renamed = new Map<string, ColumnChanges['renamed'][number]>();
  private last?: { before: Shape; after: Shape; isSameRow: boolean; match: ColumnMatch };

  constructor(private readonly detail?: DetailCollector) {}

  get columns(): ColumnChanges {
    const { added, removed, renamed } = this;
    return { added: [...added], removed: [...removed], renamed: [...renamed.values()] };
  }

  wrap(step: Step): Step {
    return (row) => {
      this.rows.in++;
      const before = { row, shape: row.shape, frozen: this.detail && freeze(row) };
      const outcome = step(row);
      return outcome instanceof Promise
        ? outcome.then((settled) => this.watch(settled, before))
        : this.watch(outcome, before);
    };
  }

  private watch(outcome: Outcome, before: Before): Outcome {
    if (outcome === undefined) this.noteRow(before.row, before);
    else if (outcome === HEADER) this.rows.skipped++;
    else if (outcome === REMOVE) this.noteRemoval(before);
    else if (outcome instanceof Rejection) this.noteRemoval(before, outcome);
    else return this.watchEach(outcome, before);
    return outcome;
  }

  private *watchEach(replacement: Replacement, before: Before): Replacement {
    let count = 0;
    for (const each of replacement) {
      if (count++ > 0) this.rows.added++;
      if (each instanceof Rejection) this.noteRemoval(before, each);
      else this.noteRow(each, before);
      yield each;
    }
    if (count === 0) this.noteRemoval(before);
  }

  private noteRemoval({ frozen }: Before, rejection?: Rejection): void {
    if (rejection) this.rows.rejected++;
    else this.rows.filtered++;
    if (frozen) this.detail?.addRemoved(frozen, rejection);
  }

  private noteRow(row: Row, before: Before): void {
    this.rows.out++;
    const match = this.match(before.shape, row.shape, row === before.row);
    if (before.frozen) this.detail?.addRow(before.frozen, row, match);
  }

  private match(before: Shape, after: Shape, isSameRow: boolean): ColumnMatch {
    const { last } = this;
    const isKnown = last?.before === before && last.after === after && last.isSameRow === isSameRow;
    if (isKnown) return last.match;

    const match = matchColumns(before, after, isSameRow);
    for (const { name } of match.removed) this.removed.add(name);
    for (const [position, { name: to }] of after.columns.entries()) {
      const origin = match.origins[position];
      const from = origin === undefined ? undefined : before.columns[origin].name;
      if (from === undefined) this.added.add(to);
      else if (from !== to) this.renamed.set(JSON.stringify([from, to]), { from, to });
    }
    this.last = { before, after, isSameRow, match };
    return match;
  }
}

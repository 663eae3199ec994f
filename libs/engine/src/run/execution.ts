import type { Value } from '@drover/values';

import type { Input } from '../contract/input';
import { HEADER, type Outcome, Rejection, REMOVE, type Step } from '../contract/step';
import type { Row } from '../rows/row';
import type { Shape } from '../rows/shape';
import type { CompiledStep } from './compiled-step';
import { RecipeError } from './recipe-error';
import { rememberResults } from './remember-results';
import type { RunState } from './run-state';
import { describeStepFailure } from './step-failure';
import { addWarning, emptyTally, type Tally } from './tally';

export interface RejectedRow {
  readonly file?: string;
  readonly line: number;
  /** Absent when the output could not take the row. */
  readonly step?: number;
  readonly code: number;
  readonly message: string;
  readonly row: readonly (readonly [string, Value])[];
}

export interface RowSink {
  /** The row is reused afterwards. A sink that cannot take it returns a rejection. */
  write(row: Row): Rejection | undefined;
  reject(rejected: RejectedRow): void;
}

/** A promise only when a step is waiting on I/O, so that ordinary rows cost none. */
export type Pending = Promise<void> | undefined;

/** Takes each row that survives a step. */
type Receiver = (row: Row) => Pending;

/** Pushes rows through compiled steps into a sink, and accounts for each. */
export class Execution {
  private readonly applies: Step[];
  private readonly lastAssignment: number;
  private rowsPushed = 0;
  private lastShapeWithoutRepeats: Shape | undefined;

  constructor(
    private readonly steps: readonly CompiledStep[],
    private readonly run: RunState,
    private readonly sink: RowSink,
  ) {
    this.applies = rememberResults(steps, run);
    this.lastAssignment = steps.findLastIndex((step) => step.assignsVariables);
  }

  beginInput(input: Input): void {
    this.run.input = input;
    // Wrangler numbers a header among the input rows.
    if (input.csv?.header) this.rowsPushed++;
  }

  /** Await the result, if there is one, before pushing the next row. */
  push(row: Row): Pending {
    const { run } = this;
    run.line = row.line;
    run.tally.rows.read++;
    this.rowsPushed++;
    for (const variable of run.rowVariables) variable.value = undefined;
    return this.flow(row, 0);
  }

  /** Counts input that held no row, such as a blank line. */
  skip(count: number): void {
    this.run.tally.rows.skipped += count;
  }

  /** What was counted since the last call. */
  takeTally(): Tally {
    for (const step of this.steps) step.tallyNamedColumns();
    const { tally } = this.run;
    this.run.tally = emptyTally();
    return tally;
  }

  /** The hot loop: every step from `first` on, while each just passes the row along. */
  private flow(row: Row, first: number): Pending {
    const { applies } = this;
    let index = first;
    let outcome: ReturnType<Step> = undefined;
    try {
      while (index < applies.length && (outcome = applies[index](row)) === undefined) index++;
    } catch (error) {
      throw this.failure(error, index, row);
    }

    if (outcome === undefined) this.write(row);
    else if (outcome === REMOVE) this.run.tally.rows.filtered++;
    else return this.flowAfter(outcome, row, index);
    return undefined;
  }

  private flowAfter(outcome: ReturnType<Step>, row: Row, index: number): Pending {
    if (index < this.lastAssignment) return this.flowInStages(outcome, row, index);
    return this.settle(outcome, row, index, (survivor) => this.flow(survivor, index + 1));
  }

  /**
   * In Wrangler each step sees all the rows made from one input row before the next step starts.
   * Only variables can tell, so the rows are gathered only when a later step assigns one.
   */
  private async flowInStages(outcome: ReturnType<Step>, parent: Row, first: number): Promise<void> {
    let rows: Row[] = [];
    const gather: Receiver = (survivor) => void rows.push(survivor);
    await this.settle(outcome, parent, first, gather);

    for (let index = first + 1; index <= this.lastAssignment; index++) {
      const stage = rows;
      rows = [];
      for (const row of stage) {
        const result = this.guard(index, row, () => this.applies[index](row));
        await this.settle(result, row, index, gather);
      }
    }
    for (const row of rows) await this.flow(row, this.lastAssignment + 1);
  }

  private settle(outcome: ReturnType<Step>, row: Row, index: number, receive: Receiver): Pending {
    const counts = this.run.tally.rows;
    if (outcome === undefined) return receive(row);
    if (outcome instanceof Promise) return this.settleLater(outcome, row, index, receive);

    if (outcome === REMOVE) {
      counts.filtered++;
    } else if (outcome === HEADER) {
      counts.read--;
      counts.skipped++;
    } else if (outcome instanceof Rejection) {
      this.reject(outcome, row, this.steps[index].statement.position);
    } else {
      const replacements = this.guard(index, row, () => outcome[Symbol.iterator]());
      return this.replace(replacements, 0, row, index, receive);
    }
    return undefined;
  }

  private async settleLater(
    promised: Promise<Outcome>,
    row: Row,
    index: number,
    receive: Receiver,
  ): Promise<void> {
    const outcome = await promised.catch((error: unknown) => {
      throw this.failure(error, index, row);
    });
    await this.settle(outcome, row, index, receive);
  }

  /** Takes replacements one at a time, so that a row which becomes millions needs no list of them. */
  private replace(
    replacements: Iterator<Row | Rejection>,
    taken: number,
    parent: Row,
    index: number,
    receive: Receiver,
  ): Pending {
    while (true) {
      const next = this.guard(index, parent, () => replacements.next());
      if (next.done) break;
      if (taken++ > 0) this.run.tally.rows.added++;

      const pending =
        next.value instanceof Rejection
          ? this.settle(next.value, parent, index, receive)
          : receive(next.value);
      if (pending) {
        return pending.then(() => this.replace(replacements, taken, parent, index, receive));
      }
    }
    if (taken === 0) this.run.tally.rows.filtered++;
    return undefined;
  }

  private write(row: Row): void {
    if (row.shape !== this.lastShapeWithoutRepeats) this.checkForRepeatedName(row.shape);
    const rejection = this.sink.write(row);
    if (rejection) this.reject(rejection, row, undefined);
    else this.run.tally.rows.written++;
  }

  private checkForRepeatedName(shape: Shape): void {
    const { columns, shownColumns } = shape;
    if (shownColumns.length === columns.length) {
      this.lastShapeWithoutRepeats = shape;
      return;
    }
    const shown = new Set(shownColumns);
    const name = columns.find((column) => !shown.has(column))?.name ?? '';
    addWarning(this.run.tally, {
      code: 'repeated-column',
      message: `The row has more than one column '${name}', and only the last one is written.`,
      hint: 'Rename or drop the first one.',
      count: 1,
      file: this.run.input.name,
      line: this.run.line,
    });
  }

  private reject({ code, message }: Rejection, row: Row, step: number | undefined): void {
    this.run.tally.rows.rejected++;
    const file = this.run.input.name;
    this.sink.reject({ file, line: row.line, step, code, message, row: row.entries() });
  }

  private guard<Result>(index: number, row: Row, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw this.failure(error, index, row);
    }
  }

  private failure(error: unknown, index: number, row: Row): RecipeError {
    const diagnostic = describeStepFailure(error, this.steps[index], row, this.run.input.name);
    return new RecipeError('execute', [diagnostic], this.rowsPushed - 1);
  }
}

import {
  addTally,
  type CompiledRecipe,
  describeInputLine,
  emptyTally,
  type Execution,
  type Input,
  type Outcome,
  RecipeError,
  reject,
  type Rejection,
  REMOVE,
  type Row,
  Shape,
  SPAN_SIZE,
  type Tally,
} from '@drover/engine';
import { type Value, ValueError } from '@drover/values';

import type { RecordContext } from '../../contract/contexts';
import { SchemaFitter } from '../../schema/schema-fitter';

export const ERROR_STRATEGIES = ['fail-pipeline', 'skip-error', 'send-to-error-port'] as const;
export type ErrorStrategy = (typeof ERROR_STRATEGIES)[number];

const FAILURE_CODE = 0;

export interface RecipeStepOptions {
  readonly compiled: CompiledRecipe;
  /** Given when each file needs steps that have seen no other. */
  readonly compileAgain?: () => Promise<CompiledRecipe>;
  /** Makes the recipe's starting row of a record. It returns false to drop the record. */
  readonly admit: (row: Row) => boolean;
  readonly strategy: ErrorStrategy;
}

/** Takes each record through a recipe alone, and decides what a failure or a rejection means. */
export class RecipeStep {
  private readonly fitter: SchemaFitter;
  private execution: Execution;
  private earlierTally = emptyTally();
  private input: Input | undefined;

  /** The present record, and what it was before the recipe changed it. */
  private record: Row | undefined;
  private originalShape = Shape.EMPTY;
  private readonly originalCells: (Value | undefined)[] = [];
  private readonly originalForms: number[] = [];
  private isWritten = false;
  /** What else has come of the present record. */
  private results: (Row | Rejection)[] | undefined;
  private firstRejection: Rejection | undefined;

  constructor(
    private readonly options: RecipeStepOptions,
    private readonly context: RecordContext,
  ) {
    this.fitter = new SchemaFitter(context.outputSchema, context.warn);
    this.execution = this.start(options.compiled);
  }

  readonly apply = (row: Row): Outcome | Promise<Outcome> => {
    if (this.context.input() !== this.input) return this.beginInput().then(() => this.apply(row));

    this.begin(row);
    try {
      if (!this.options.admit(row)) return REMOVE;
      const pending = this.execution.push(row);
      if (pending) return this.concludeLater(pending, row);
    } catch (error) {
      return this.fail(error, row);
    }
    return this.isWritten && !this.results ? undefined : this.conclude(row);
  };

  takeTally(): Tally {
    const tally = this.earlierTally;
    this.earlierTally = emptyTally();
    addTally(tally, this.execution.takeTally());
    addTally(tally, this.fitter.takeTally());
    // The stage has counters of these names, which a recipe's own would falsify.
    for (const name of ['errors', 'failure']) tally.counters.delete(name);
    return tally;
  }

  private start(compiled: CompiledRecipe): Execution {
    return compiled.start({
      write: (row) => {
        this.fitter.fit(row);
        if (row === this.record && !this.results) this.isWritten = true;
        else this.gather(row.copy());
        return undefined;
      },
      reject: ({ code, message }) => {
        const rejection = reject(code, message);
        this.firstRejection ??= rejection;
        this.context.count('errors');
        this.gather(rejection);
      },
    });
  }

  private async beginInput(): Promise<void> {
    const { compileAgain } = this.options;
    if (this.input && compileAgain) {
      addTally(this.earlierTally, this.execution.takeTally());
      this.execution = this.start(await compileAgain());
    }
    this.input = this.context.input();
    this.execution.beginInput(this.input);
  }

  private begin(row: Row): void {
    const { originalCells, originalForms } = this;
    const { cells, spans, shape } = row;
    for (let slot = 0; slot < shape.freeSlot; slot++) {
      const cell = (originalCells[slot] = cells[slot]);
      if (cell === undefined) originalForms[slot] = spans[slot * SPAN_SIZE];
    }
    this.originalShape = shape;
    this.record = row;
    this.isWritten = false;
    this.results = this.firstRejection = undefined;
  }

  private gather(result: Row | Rejection): void {
    this.results ??= this.isWritten && this.record ? [this.record.copy()] : [];
    this.results.push(result);
  }

  private async concludeLater(pending: Promise<void>, row: Row): Promise<Outcome> {
    try {
      await pending;
    } catch (error) {
      return this.fail(error, row);
    }
    return this.conclude(row);
  }

  private conclude(row: Row): Outcome {
    const { results, firstRejection } = this;
    if (!results) return this.isWritten ? undefined : REMOVE;
    if (!firstRejection) return results;
    if (this.options.strategy === 'fail-pipeline') {
      const hint = "To go on past such rows, set 'on-error' to send-to-error-port.";
      const reason = firstRejection.message.replace(/\.$/, '');
      throw new ValueError(
        `The recipe rejected the row, with code ${firstRejection.code}: ${reason}.`,
        { hint },
      );
    }
    this.restore(row);
    return results;
  }

  private fail(error: unknown, row: Row): Outcome {
    if (!(error instanceof RecipeError || error instanceof ValueError)) throw error;
    const { message, hint } =
      error instanceof RecipeError
        ? error.diagnostics[0]
        : { message: error.message, hint: error.details.hint };
    // The run and its log name the input line themselves.
    const cause = message.replace(` on ${describeInputLine(this.input?.name, row.line)}`, '');
    this.context.count('failure');

    switch (this.options.strategy) {
      case 'fail-pipeline':
        throw new ValueError(cause, { hint });
      case 'skip-error':
        this.context.warn('record-skipped', () => `A record was skipped: ${cause}`, hint);
        return REMOVE;
      case 'send-to-error-port':
        this.restore(row);
        return reject(FAILURE_CODE, message);
    }
  }

  /** Steps put new cells in new slots, so the original ones still lie where they did. */
  private restore(row: Row): void {
    row.shape = this.originalShape;
    for (let slot = 0; slot < row.shape.freeSlot; slot++) {
      const cell = (row.cells[slot] = this.originalCells[slot]);
      if (cell === undefined) row.spans[slot * SPAN_SIZE] = this.originalForms[slot];
    }
  }
}

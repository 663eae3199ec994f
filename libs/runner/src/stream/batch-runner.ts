import {
  addWarning,
  type CompiledRecipe,
  emptyTally,
  type Execution,
  type Input,
  type RecipeDiagnostic,
  RecipeError,
  type Tally,
} from '@drover/engine';
import type { Batch } from '@drover/formats/input/batch';
import { freeBuffer, prepareForFreeing } from '@drover/formats/output/free-buffer';
import type { OutputWarner, Piece, RowEncoder } from '@drover/formats/output/output-format';
import { storedTextOf } from '@drover/values';

import { pushBatch } from '../push-batch';
import { type ShownRejection, showRejection } from '../shown-rejection';

/** All that came of one batch. It is plain data, so that any thread can make one. */
export interface BatchResult {
  readonly piece: Piece;
  readonly rejections: readonly ShownRejection[];
  readonly tally: Tally;
  /** Set when a row failed the run. The rest tells of the rows before it. */
  readonly failure?: readonly RecipeDiagnostic[];
}

/** One thread's share of a run: it takes batches through the recipe and encodes what comes out. */
export class BatchRunner<Encoder extends RowEncoder = RowEncoder> {
  readonly encoder: Encoder;
  private readonly execution: Execution;
  private rejections: ShownRejection[] = [];
  private readonly outputWarnings = emptyTally();

  constructor(
    private readonly recipe: CompiledRecipe,
    createEncoder: (warn: OutputWarner) => Encoder,
    /** How many of each batch's rejected rows are wanted. All are counted. */
    mostRejections: number,
  ) {
    prepareForFreeing();
    const encoder = createEncoder((code, message, hint) =>
      addWarning(this.outputWarnings, { code, message, hint, count: 0 }),
    );
    this.encoder = encoder;
    this.execution = recipe.start({
      write: (row) => encoder.write(row),
      reject: (rejected) => {
        if (this.rejections.length >= mostRejections) return;
        this.rejections.push(showRejection(rejected, storedTextOf));
      },
    });
  }

  beginInput(input: Input): void {
    this.execution.beginInput(input);
  }

  async run(batch: Batch): Promise<BatchResult> {
    try {
      await pushBatch(this.execution, batch);
      // Only a step with state can still hold a row that points into the bytes.
      if (batch.kind === 'spans' && this.recipe.statefulDirectives.length === 0)
        freeBuffer(batch.bytes);
      return this.takeResult();
    } catch (error) {
      if (!(error instanceof RecipeError)) throw error;
      return { ...this.takeResult(), failure: error.diagnostics };
    }
  }

  /** Whatever has not yet been handed over. */
  takeResult(): BatchResult {
    const { rejections } = this;
    this.rejections = [];
    const tally = this.execution.takeTally();
    for (const warning of this.outputWarnings.warnings.values()) addWarning(tally, warning);
    return { piece: this.encoder.take(), rejections, tally };
  }
}

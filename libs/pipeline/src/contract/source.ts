import type { Input } from '@drover/engine';
import type { Batch } from '@drover/formats/input/batch';

/**
 * Some records, as in `{ kind: 'rows', rows }`. Set each row's `line`, which a failure names. Only
 * batches of spans are shared among threads.
 */
export type SourceBatch = Batch & {
  /** The file that they come from: the same object for all its batches. */
  readonly input?: Input;
};

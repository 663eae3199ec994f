import type { Warning } from '@drover/engine';
import { MAX_DOCUMENT_BYTES, MEBIBYTE } from '@drover/formats/limits';

import type { SchemaField } from '../../summary';
import { ConnectionError } from '../connection-error';

/** The one column of a text or of bytes. */
export const TEXT_COLUMN = 'body';

/** The start of a source, as a small file that a workspace can keep. */
export interface Sample {
  /** `lines` is UTF-8 that ends with a whole record, `table` is Parquet, and `bytes` is one row. */
  readonly form: 'lines' | 'table' | 'bytes';
  readonly bytes: Uint8Array;
  /** The columns, where the source declares them. */
  readonly fields?: readonly SchemaField[];
  readonly warnings: readonly Warning[];
}

/** A sample is held in memory whole. */
export function checkSampleSize(size: number): void {
  if (size <= MAX_DOCUMENT_BYTES) return;
  throw new ConnectionError(
    `The sample is larger than the limit of ${MAX_DOCUMENT_BYTES / MEBIBYTE} MiB.`,
    { hint: 'Ask for fewer rows.' },
  );
}

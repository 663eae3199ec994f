import { loadScanners } from '../scan/scanner-memory';

/** For `Cutting.simpleDelimiter`: the text is not CSV. */
export const NO_DELIMITER = -1;

const WINDOW_BYTES = 32 * 1024;

export interface SimpleLines {
  /** As in a `SpanBatch`. It is good until a scanner is next used. */
  readonly bounds: Int32Array;
  readonly count: number;
  readonly nextStart: number;
}

/** The fast cut: the lines from `start` on, for as long as each is plainly one row. */
export function cutSimpleLines(
  bytes: Buffer,
  start: number,
  firstLine: number,
  delimiter: number,
): SimpleLines | undefined {
  const memory = loadScanners();
  if (!memory) return undefined;

  memory.moveWindow(bytes, start, start + WINDOW_BYTES);
  const count = memory.compiled.cutLines(memory.windowEnd - start, start, firstLine, delimiter);
  return { bounds: memory.cells(count), count, nextStart: start + memory.compiled.nextLineStart() };
}

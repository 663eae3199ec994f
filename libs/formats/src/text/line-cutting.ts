import type { Cutting } from '../input/cut-batches';
import { NO_DELIMITER } from '../input/simple-lines';
import { MAX_RECORD_BYTES } from '../limits';
import { LineScanner } from './line-scanner';

export const EVERY_LINE: Cutting = {
  maxRowBytes: MAX_RECORD_BYTES,
  simpleDelimiter: NO_DELIMITER,
  scan: (characters, isFinal) => new LineScanner(characters, isFinal),
};

export const FILLED_LINES: Cutting = {
  ...EVERY_LINE,
  isBlank(characters, start, end) {
    for (let index = start; index < end; index++) {
      if (characters.charCodeAt(index) > 0x20) return false;
    }
    return true;
  },
};

/** The first lines of a sample that hold anything, trimmed. */
export function firstFilledLines(sample: string, count: number): string[] {
  const lines: string[] = [];
  for (const [line] of sample.matchAll(/\S[^\r\n]*/g)) {
    if (lines.push(line.trimEnd()) === count) break;
  }
  return lines;
}

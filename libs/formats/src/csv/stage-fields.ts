import { type ByteSpan, RawForm, type Row } from '@drover/engine';

import { ByteMarks } from '../scan/byte-marks';

const QUOTE = 0x22;
const COMMA = 0x2c;
const LF = 0x0a;
const CR = 0x0d;

const { plainText: PLAIN, text: TEXT, doubledQuotes: DOUBLED } = RawForm;

/** What `stage` returns for a record that it leaves to the general reader. */
export const NOT_SIMPLE = -1;

/**
 * The fast CSV reader: notes where each field of a record lies in the chunk, and decodes nothing.
 * It takes one well-formed record in a common dialect, and declines anything else.
 */
export class FieldStager {
  private readonly marks: ByteMarks;

  constructor(private readonly delimiter: number) {
    this.marks = new ByteMarks([delimiter, QUOTE, COMMA, LF, CR]);
  }

  /** Stages the fields on the row, and returns how many there are. */
  stage(row: Row, span: ByteSpan): number {
    const { bytes } = row.chunk;
    const { delimiter, marks } = this;
    const { end } = span;
    let next = marks.seek(row.chunk, span);
    const { positions } = marks;

    let count = 0;
    let fieldStart = span.start;
    let form: RawForm = PLAIN;
    for (let position = positions[next]; position < end; position = positions[++next]) {
      const byte = bytes[position];
      if (byte === delimiter) {
        row.stageRaw(count++, form, fieldStart, position);
        fieldStart = position + 1;
        form = PLAIN;
      } else if (byte === QUOTE && position === fieldStart) {
        next = this.stageQuoted(row, count++, next, end);
        if (next < 0) return NOT_SIMPLE;
        const after = positions[next] + 1;
        if (after === end) return this.finish(next, count);
        if (bytes[after] !== delimiter) return NOT_SIMPLE;
        next++;
        fieldStart = after + 1;
      } else if (byte === LF || byte === CR) {
        return NOT_SIMPLE;
      } else {
        form = TEXT;
      }
    }
    row.stageRaw(count, form, fieldStart, end);
    return this.finish(next, count + 1);
  }

  private finish(cursor: number, count: number): number {
    this.marks.cursor = cursor;
    return count;
  }

  /** From the mark of an opening quote to that of its closing one, or -1 if there is none. */
  private stageQuoted(row: Row, index: number, open: number, end: number): number {
    const { bytes } = row.chunk;
    const { positions } = this.marks;
    let form: RawForm = PLAIN;
    for (let next = open + 1; positions[next] < end; next++) {
      const position = positions[next];
      if (bytes[position] !== QUOTE) {
        if (form === PLAIN) form = TEXT;
      } else if (position + 1 < end && bytes[position + 1] === QUOTE) {
        form = DOUBLED;
        next++;
      } else {
        row.stageRaw(index, form, positions[open] + 1, position);
        return next;
      }
    }
    return -1;
  }
}

import { type ByteSpan, RawForm, type Row } from '@drover/engine';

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
  /** By byte: whether an unquoted field needs a closer look there. */
  private readonly stops = new Uint8Array(256);

  constructor(private readonly delimiter: number) {
    for (const byte of [delimiter, QUOTE, COMMA, LF, CR]) this.stops[byte] = 1;
  }

  /** Stages the fields on the row, and returns how many there are. */
  stage(row: Row, { start, end }: ByteSpan): number {
    const { bytes } = row.chunk;
    const { delimiter, stops } = this;
    let position = start;
    for (let count = 0; ; count++) {
      const fieldStart = position;
      if (position < end && bytes[position] === QUOTE) {
        position = stageQuoted(row, count, position, end);
        if (position < 0 || (position < end && bytes[position] !== delimiter)) return NOT_SIMPLE;
      } else {
        let form: RawForm = PLAIN;
        for (; position < end; position++) {
          const byte = bytes[position];
          if (stops[byte] === 0) continue;
          if (byte === delimiter) break;
          if (byte === LF || byte === CR) return NOT_SIMPLE;
          form = TEXT;
        }
        row.stageRaw(count, form, fieldStart, position);
      }
      if (position++ >= end) return count + 1;
    }
  }
}

/** Returns the position after the closing quote, or -1 if there is none. */
function stageQuoted(row: Row, index: number, open: number, end: number): number {
  const { bytes } = row.chunk;
  let form: RawForm = TEXT;
  for (let position = open + 1; position < end; position++) {
    if (bytes[position] !== QUOTE) continue;
    if (position + 1 === end || bytes[position + 1] !== QUOTE) {
      row.stageRaw(index, form, open + 1, position);
      return position + 1;
    }
    form = DOUBLED;
    position++;
  }
  return -1;
}

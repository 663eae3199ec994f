import { RawForm, type Row, SPAN_SIZE } from '@drover/engine';

import { ByteBuilder } from '../output/byte-builder';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const SPACE = 0x20;
const WORD_BYTES = 4;
const EACH_BYTE = 0x01010101;
const HIGH_BITS = 0x80808080 | 0;

/** Text that is added to every row, such as a key, encoded once and copied a word at a time. */
export class FixedText {
  readonly length: number;
  readonly words: number[] = [];

  constructor(text: string) {
    this.length = Buffer.byteLength(text);
    const padded = Buffer.from(text + ' '.repeat(WORD_BYTES));
    for (let at = 0; at < this.length; at += WORD_BYTES) this.words.push(padded.readInt32LE(at));
  }
}

/** A growing buffer of JSON. */
export class JsonBuilder extends ByteBuilder {
  addFixed({ length, words }: FixedText): void {
    this.reserve(length + WORD_BYTES);
    const { view } = this;
    for (let index = 0; index < words.length; index++) {
      view.setInt32(this.length + index * WORD_BYTES, words[index], true);
    }
    this.length += length;
  }

  /** Adds a cell as a string, straight from its bytes, if it is unread text that needs no escape. */
  tryAddRawText({ cells, spans, chunk }: Row, slot: number): boolean {
    const span = slot * SPAN_SIZE;
    if (cells[slot] !== undefined || spans[span] !== RawForm.text) return false;

    let from = spans[span + 1];
    const end = spans[span + 2];
    this.reserve(end - from + 2);
    const { bytes, view } = this;
    let to = this.length;
    bytes[to++] = QUOTE;
    for (; from + WORD_BYTES <= end; from += WORD_BYTES, to += WORD_BYTES) {
      const word = chunk.view.getInt32(from, true);
      if (needsEscape(word)) return false;
      view.setInt32(to, word, true);
    }
    for (; from < end; from++) {
      const byte = chunk.bytes[from];
      if (byte < SPACE || byte === QUOTE || byte === BACKSLASH) return false;
      bytes[to++] = byte;
    }
    bytes[to] = QUOTE;
    this.length = to + 1;
    return true;
  }
}

function needsEscape(word: number): boolean {
  const quotes = bytesBelow(word ^ (QUOTE * EACH_BYTE), 1);
  const backslashes = bytesBelow(word ^ (BACKSLASH * EACH_BYTE), 1);
  return (bytesBelow(word, SPACE) | quotes | backslashes) !== 0;
}

/** Not zero if any of the word's bytes is below the limit: only such a byte borrows a high bit. */
function bytesBelow(word: number, limit: number): number {
  return (word - limit * EACH_BYTE) & ~word & HIGH_BITS;
}

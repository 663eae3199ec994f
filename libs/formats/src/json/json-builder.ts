import { RawForm, type Row, SPAN_SIZE } from '@drover/engine';

import { ByteBuilder, byteSet } from '../output/byte-builder';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const CONTROL_CHARACTERS = Array.from({ length: 0x20 }, (_, code) => code);
const ESCAPED_BYTES = byteSet([...CONTROL_CHARACTERS, QUOTE, BACKSLASH]);

/** A growing buffer of JSON. */
export class JsonBuilder extends ByteBuilder {
  /** Adds a cell as a string, straight from its bytes, if it is unread text that needs no escape. */
  tryAddRawText({ cells, spans, chunk }: Row, slot: number): boolean {
    const at = slot * SPAN_SIZE;
    if (cells[slot] !== undefined || spans[at] !== RawForm.text) return false;

    this.addByte(QUOTE);
    const isAdded = this.tryAddSpan(chunk, spans[at + 1], spans[at + 2], ESCAPED_BYTES);
    if (isAdded) this.addByte(QUOTE);
    else this.length--;
    return isAdded;
  }
}

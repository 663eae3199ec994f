import { Double, fromJson, parseJson, type Value } from '@drover/values';

import type { Chunk } from './chunk';

/** How the bytes of a cell that nothing has read yet stand for its value. */
export const RawForm = {
  /** Any text. */
  text: 0,
  /** Text whose double quotes are doubled. */
  doubledQuotes: 1,
  /** A long, in just the digits that it is written with. */
  long: 2,
  /** A double, as JSON spells it. */
  double: 3,
  /** Any JSON value. */
  json: 4,
} as const;

export type RawForm = (typeof RawForm)[keyof typeof RawForm];

/** A place in a chunk. Hot code reuses one of these, so it is filled in and not returned. */
export class ByteSpan {
  start = 0;
  end = 0;
}

export function decodeRawCell(chunk: Chunk, form: number, start: number, end: number): Value {
  return form === RawForm.text
    ? chunk.decode(start, end)
    : decodeOtherForm(chunk, form, start, end);
}

function decodeOtherForm(chunk: Chunk, form: number, start: number, end: number): Value {
  switch (form) {
    case RawForm.long:
      return BigInt(chunk.charactersOf(start, end));
    case RawForm.double:
      return new Double(Number(chunk.charactersOf(start, end)));
    case RawForm.doubledQuotes:
      return chunk.decode(start, end).replaceAll('""', '"');
    default:
      return fromJson(parseJson(chunk.decode(start, end)));
  }
}

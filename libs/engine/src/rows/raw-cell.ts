import { fromJson, parseJson, type Value } from '@drover/values';

import type { Chunk } from './chunk';

/** How the bytes of a cell that nothing has read yet stand for its value. */
export const RawForm = {
  /** Text with no comma, double quote or line break, which a CSV writer can copy unseen. */
  plainText: 0,
  /** Any text. */
  text: 1,
  /** Text whose double quotes are doubled. */
  doubledQuotes: 2,
  /** A JSON value. */
  json: 3,
} as const;

export type RawForm = (typeof RawForm)[keyof typeof RawForm];

/** A place in a chunk. Hot code reuses one of these, so it is filled in and not returned. */
export class ByteSpan {
  start = 0;
  end = 0;
}

export function decodeRawCell(chunk: Chunk, form: number, start: number, end: number): Value {
  const text = chunk.decode(start, end);
  if (form <= RawForm.text) return text;
  return form === RawForm.json ? fromJson(parseJson(text)) : text.replaceAll('""', '"');
}

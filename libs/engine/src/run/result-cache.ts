import type { Value } from '@drover/values';

import type { Chunk } from '../rows/chunk';
import type { ByteSpan } from '../rows/raw-cell';

const ENTRY_BITS = 14;
const ENTRIES = 1 << ENTRY_BITS;
const KEY_WORDS = 4;
const KEY_BYTES = 4 * KEY_WORDS;
const MIXER = 0x9e3779b1 | 0;

/** By a cell's length: words that turn the bytes after it into 0xff, which UTF-8 never has. */
const PADDING = new Int32Array(
  Uint8Array.from({ length: (KEY_BYTES + 1) * KEY_BYTES }, (_, index) =>
    index % KEY_BYTES < Math.floor(index / KEY_BYTES) ? 0 : 0xff,
  ).buffer,
);

/** Values by the bytes of a short cell. Each key has two places, and a newcomer takes one over. */
export class ResultCache {
  private readonly keys = new Int32Array(ENTRIES * KEY_WORDS);
  private readonly values = new Array<Value | undefined>(ENTRIES).fill(undefined);
  /** The place that `find` last cleared, or -1. */
  private vacant = -1;

  /** The value for a cell. If there is none, a place is cleared for `keep`. */
  find({ view, bytes }: Chunk, { start, end }: ByteSpan): Value | undefined {
    this.vacant = -1;
    if (end - start > KEY_BYTES || start + KEY_BYTES > bytes.length) return undefined;

    const padding = (end - start) * KEY_WORDS;
    const a = view.getInt32(start, true) | PADDING[padding];
    const b = view.getInt32(start + 4, true) | PADDING[padding + 1];
    const c = view.getInt32(start + 8, true) | PADDING[padding + 2];
    const d = view.getInt32(start + 12, true) | PADDING[padding + 3];
    const first = mix(mix(mix(mix(0, a), b), c), d) >>> (32 - ENTRY_BITS);

    const { keys, values } = this;
    for (let way = 0; way < 2; way++) {
      const at = (first ^ way) * KEY_WORDS;
      const difference =
        (keys[at] ^ a) | (keys[at + 1] ^ b) | (keys[at + 2] ^ c) | (keys[at + 3] ^ d);
      if (difference === 0) return values[first ^ way];
    }
    this.claim(values[first] === undefined ? first : first ^ 1, a, b, c, d);
    return undefined;
  }

  keep(value: Value | undefined): void {
    if (this.vacant >= 0) this.values[this.vacant] = value;
  }

  private claim(entry: number, ...key: number[]): void {
    this.keys.set(key, entry * KEY_WORDS);
    this.values[entry] = undefined;
    this.vacant = entry;
  }
}

function mix(hash: number, word: number): number {
  return Math.imul(hash ^ (hash >>> 15) ^ word, MIXER);
}

import type { Value } from '@drover/values';

import type { Chunk } from '../rows/chunk';
import type { ByteSpan } from '../rows/raw-cell';

const PLACE_BITS = 15;
const PLACES = 1 << PLACE_BITS;
/** Half of the places stay free, so that a search soon ends. */
const MOST_ENTRIES = PLACES / 2;
const FREE = 0;
const KEY_WORDS = 4;
const KEY_BYTES = 4 * KEY_WORDS;
const MIXER = 0x9e3779b1 | 0;

/** By a cell's length: words that turn the bytes after it into 0xff, which UTF-8 never has. */
const PADDING = new Int32Array(
  Uint8Array.from({ length: (KEY_BYTES + 1) * KEY_BYTES }, (_, index) =>
    index % KEY_BYTES < Math.floor(index / KEY_BYTES) ? 0 : 0xff,
  ).buffer,
);

/** Values by the bytes of a short cell. Entries lie close together, and a full cache starts anew. */
export class ResultCache {
  /** By hash: the number of an entry, from 1. */
  private readonly places = new Uint16Array(PLACES);
  private readonly keys = new Int32Array((MOST_ENTRIES + 1) * KEY_WORDS);
  private readonly values: (Value | undefined)[] = [undefined];
  /** The entry of the cell that `find` last looked for. */
  private current = FREE;

  /** The value for a cell. If there is none, an entry is made for `keep`. */
  find({ view, bytes }: Chunk, { start, end }: ByteSpan): Value | undefined {
    this.current = FREE;
    if (end - start > KEY_BYTES || start + KEY_BYTES > bytes.length) return undefined;

    const padding = (end - start) * KEY_WORDS;
    const a = view.getInt32(start, true) | PADDING[padding];
    const b = view.getInt32(start + 4, true) | PADDING[padding + 1];
    const c = view.getInt32(start + 8, true) | PADDING[padding + 2];
    const d = view.getInt32(start + 12, true) | PADDING[padding + 3];
    let place = mix(mix(mix(mix(0, a), b), c), d) >>> (32 - PLACE_BITS);

    const { places, keys } = this;
    for (; places[place] !== FREE; place = (place + 1) & (PLACES - 1)) {
      const entry = places[place];
      const at = entry * KEY_WORDS;
      if (keys[at] === a && keys[at + 1] === b && keys[at + 2] === c && keys[at + 3] === d) {
        this.current = entry;
        return this.values[entry];
      }
    }
    this.add(place, [a, b, c, d]);
    return undefined;
  }

  keep(value: Value | undefined): void {
    if (this.current !== FREE) this.values[this.current] = value;
  }

  private add(place: number, key: readonly number[]): void {
    if (this.values.length > MOST_ENTRIES) {
      this.places.fill(FREE);
      this.values.length = 1;
      return;
    }
    this.current = this.values.push(undefined) - 1;
    this.places[place] = this.current;
    this.keys.set(key, this.current * KEY_WORDS);
  }
}

function mix(hash: number, word: number): number {
  return Math.imul(hash ^ (hash >>> 15) ^ word, MIXER);
}

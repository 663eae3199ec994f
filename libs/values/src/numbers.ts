import { doubleText, floatText } from './number-text';

const MIN_LONG = -(2n ** 63n);
const MAX_LONG = 2n ** 63n - 1n;

export class Short {
  readonly kind = 'short';

  constructor(readonly value: number) {}

  toString(): string {
    return String(this.value);
  }
}

/** An integer of any size. A bare `bigint` is a 64-bit long. */
export class BigInteger {
  readonly kind = 'bigint';

  constructor(readonly value: bigint) {}

  toString(): string {
    return String(this.value);
  }
}

export class Float {
  readonly kind = 'float';
  readonly value: number;
  /** The shortest digits take a search, and many rows may share one value. */
  #text: string | undefined;

  constructor(value: number) {
    this.value = Math.fround(value);
  }

  toString(): string {
    return (this.#text ??= floatText(this.value));
  }
}

export class Double {
  readonly kind = 'double';

  constructor(readonly value: number) {}

  toString(): string {
    return doubleText(this.value);
  }
}

export function fitsInt(value: number | bigint): boolean {
  return value >= -0x80000000 && value <= 0x7fffffff;
}

export function fitsLong(value: bigint): boolean {
  return value >= MIN_LONG && value <= MAX_LONG;
}

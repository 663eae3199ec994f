import type { BigDecimal } from 'bigdecimal.js';

import { lazyModule } from './lazy-module';
import { ValueError } from './value-error';

/** The port of Java's `BigDecimal`, loaded when the first decimal is made. */
export const decimalLibrary = lazyModule<typeof import('bigdecimal.js')>('bigdecimal.js');

const DECIMAL_SYNTAX = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d{1,9})?$/;

/** Digits and a scale, as Java's `BigDecimal`: `1.50` and `1.5` are different values. */
export class Decimal {
  readonly kind = 'decimal';

  constructor(readonly value: BigDecimal) {}

  static parse(text: string): Decimal {
    if (!DECIMAL_SYNTAX.test(text)) throw new ValueError('It is not a decimal number.');
    return new Decimal(decimalLibrary().Big(text));
  }

  toString(): string {
    return this.value.toString();
  }
}

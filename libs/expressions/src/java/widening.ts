import { BigInteger, Decimal, Double, Float, type Kind, kindOf } from '@drover/values';

import { decimalOf } from './decimals';
import { doubleValueOf, intValueOf, longValueOf, type NumberValue } from './numbers';

const NARROWEST_FIRST: readonly Kind[] = [
  'short',
  'int',
  'long',
  'bigint',
  'float',
  'double',
  'decimal',
];

function widthOf(number: NumberValue): number {
  return NARROWEST_FIRST.indexOf(kindOf(number));
}

/** The number in the type of `model`, if that is wider than its own. */
export function widenTo(model: NumberValue, number: NumberValue): NumberValue {
  if (widthOf(number) >= widthOf(model)) return number;
  if (model instanceof Decimal) return new Decimal(decimalOf(number));
  if (model instanceof Double) return new Double(doubleValueOf(number));
  if (model instanceof Float) return new Float(doubleValueOf(number));
  if (model instanceof BigInteger) return new BigInteger(longValueOf(number));
  return typeof model === 'bigint' ? longValueOf(number) : intValueOf(number);
}

/** All the numbers, of which there is at least one, in the widest of their types. */
export function widenAll(numbers: readonly NumberValue[]): NumberValue[] {
  const widest = numbers.reduce((wide, each) => (widthOf(each) > widthOf(wide) ? each : wide));
  return numbers.map((number) => widenTo(widest, number));
}

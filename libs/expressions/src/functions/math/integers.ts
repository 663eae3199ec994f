import { fitsInt, fitsLong, ValueError } from '@drover/values';

import { type Overload, overload, param } from '../../contract';

export function exactInt(value: bigint): number {
  if (fitsInt(value)) return Number(value);
  throw new ValueError('The result does not fit an int.');
}

export function exactLong(value: bigint): bigint {
  if (fitsLong(value)) return value;
  throw new ValueError('The result does not fit a long.');
}

/** Takes two ints and gives an int, or else takes and gives longs. An overflow fails. */
export function intOrLong(calculate: (a: bigint, b: bigint) => bigint): Overload[] {
  return [
    overload([param.int('a'), param.int('b')], 'int', (a, b) =>
      exactInt(calculate(BigInt(a), BigInt(b))),
    ),
    overload([param.long('a'), param.long('b')], 'long', (a, b) => exactLong(calculate(a, b))),
  ];
}

import type { Variable } from '@drover/engine';
import { BigInteger, describeValue, fitsLong, Short, ValueError } from '@drover/values';

/** Adds to a variable that is unset or an integer, and leaves a long in it. */
export function increment(variable: Variable, amount: bigint): void {
  const value = variable.value ?? 0n;
  const count = value instanceof Short || value instanceof BigInteger ? value.value : value;
  if (typeof count !== 'bigint' && typeof count !== 'number') {
    const message = `The variable holds ${describeValue(value)}, which is not an integer.`;
    throw new ValueError(message, { hint: 'Change it with set-variable instead.' });
  }

  const sum = BigInt(count) + amount;
  if (!fitsLong(sum)) throw new ValueError('The variable would no longer fit a long.');
  variable.value = sum;
}

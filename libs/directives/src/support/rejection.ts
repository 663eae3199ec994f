import { type Column, reject, type Rejection } from '@drover/engine';
import { describeValue, type Value, ValueError } from '@drover/values';

/** A rejection whose message names the column and its value. */
export function rejectValue(code: number, column: Column, value: Value, reason: string): Rejection {
  return reject(code, `Column '${column.name}' holds ${describeValue(value)}. ${reason}`);
}

/** Turns a `ValueError` about a cell into a rejection. Any other error is thrown on. */
export function rejectionFor(
  error: unknown,
  code: number,
  column: Column,
  value: Value,
): Rejection {
  if (!(error instanceof ValueError)) throw error;
  return rejectValue(code, column, value, `${error.message} ${error.details.hint ?? ''}`.trimEnd());
}

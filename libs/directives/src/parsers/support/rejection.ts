import { type Column, reject, type Rejection } from '@drover/engine';
import { describeValue, type Value, ValueError } from '@drover/values';

/** Turns a `ValueError` about a cell into a rejection. Any other error is thrown on. */
export function rejectionFor(
  error: unknown,
  code: number,
  column: Column,
  value: Value,
): Rejection {
  if (!(error instanceof ValueError)) throw error;
  const holding = `Column '${column.name}' holds ${describeValue(value)}.`;
  return reject(code, [holding, error.message, error.details.hint ?? ''].join(' ').trimEnd());
}

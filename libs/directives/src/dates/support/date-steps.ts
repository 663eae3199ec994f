import {
  type Accepted,
  arg,
  type Column,
  type Otherwise,
  reject,
  type Rejection,
  type StepContext,
} from '@drover/engine';
import { describeValue, LocalDateTime, type Value } from '@drover/values';

export const SKIP_OR_REJECT: Otherwise = { missing: 'skip', null: 'skip', other: { reject: 2 } };

export const A_DATETIME: Accepted<LocalDateTime> = {
  description: 'a datetime',
  accepts: (value) => value instanceof LocalDateTime,
};

export const zoneArgument = arg
  .text('A region such as `Europe/Oslo` or an offset such as `+05:30`. `UTC` by default.')
  .orElse('UTC');

export function rejectValue(code: number, column: Column, value: Value, reason: string): Rejection {
  return reject(code, `Column '${column.name}' holds ${describeValue(value)}. ${reason}`);
}

/** Warns if more than spaces follows `end`, where the parser stopped reading. */
export function warnOfTrailingText(
  warn: StepContext['warn'],
  text: string,
  end: number,
  hint: string,
): void {
  const rest = text.slice(end);
  if (rest.trim() === '') return;
  const message = (): string =>
    `The end of ${describeValue(text)} was ignored: ${describeValue(rest)}.`;
  warn('trailing-text', message, hint);
}

import { type Accepted, arg, type Otherwise, type StepContext } from '@drover/engine';
import { describeValue, LocalDateTime, Timestamp } from '@drover/values';

export const SKIP_OR_REJECT: Otherwise = { missing: 'skip', null: 'skip', other: { reject: 2 } };

export const A_DATETIME: Accepted<LocalDateTime> = {
  description: 'a datetime',
  accepts: (value) => value instanceof LocalDateTime,
};

/** A parser takes a timestamp too, so as to leave it alone. */
export const TEXT_OR_TIMESTAMP: Accepted<string | Timestamp> = {
  description: 'text',
  accepts: (value) => typeof value === 'string' || value instanceof Timestamp,
};

export const zoneArgument = arg
  .text('A region such as `Europe/Oslo` or an offset such as `+05:30`. `UTC` by default.')
  .orElse('UTC');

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

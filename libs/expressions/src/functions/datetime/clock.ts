import { LocalDate, LocalTime, type Timestamp, UTC, type Value } from '@drover/values';
import { timestampOfMillis } from '@drover/values/dates/arithmetic';
import { DateTimePrinter } from '@drover/values/dates/date-time-printer';

import { defineFunction, type FunctionDefinition } from '../../contract';

const TIME_DATE = new DateTimePrinter('HH:mm:ss dd MMM yyyy');

function now(): Timestamp {
  return timestampOfMillis(Date.now(), UTC);
}

export function today(): LocalDate {
  return new LocalDate(now().wallClock().epochDay);
}

function clock(
  name: string,
  summary: string,
  returns: string,
  call: () => Value,
  result: RegExp,
): FunctionDefinition {
  const examples = [{ expression: `datetime:${name}()`, result }];
  return defineFunction({ name, summary, parameters: [], returns, call, examples });
}

export const clockFunctions = [
  clock('CurrentDate', 'The date in UTC.', 'date', today, /^\d{4}-\d\d-\d\d$/),
  clock(
    'CurrentTime',
    'The time in UTC.',
    'time',
    () => new LocalTime(now().wallClock().nanoOfDay),
    /^\d\d:\d\d/,
  ),
  clock(
    'CurrentDateTime',
    'The datetime in UTC.',
    'datetime',
    () => now().wallClock(),
    /^[\d-]+T[\d:.]+$/,
  ),
  clock('CurrentTimestamp', 'The present instant.', 'timestamp', now, /Z\[UTC]$/),
  clock(
    'EpochSeconds',
    'The seconds since 1970.',
    'long',
    () => BigInt(now().epochSecond),
    /^\d{10}$/,
  ),
  clock(
    'CurrentTimestampMS',
    'The milliseconds since 1970.',
    'long',
    () => BigInt(Date.now()),
    /^\d{13}$/,
  ),
  clock(
    'CurrentTimeMS',
    'The milliseconds within the present second.',
    'long',
    () => BigInt(Date.now() % 1000),
    /^\d{1,3}$/,
  ),
  clock(
    'CurrentTimestampNano',
    'The nanoseconds within the present second.',
    'long',
    () => BigInt(now().nano),
    /^\d{1,9}$/,
  ),
  clock(
    'TimeDate',
    'The time and date in UTC, as `HH:mm:ss dd MMM yyyy`.',
    'string',
    () => TIME_DATE.format(now()),
    /^\d\d:\d\d:\d\d \d\d \w{3} \d{4}$/,
  ),
];

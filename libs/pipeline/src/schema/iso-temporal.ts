import {
  epochDayOf,
  LocalDate,
  LocalDateTime,
  LocalTime,
  NANOS_PER_SECOND,
  SECONDS_PER_DAY,
  Timestamp,
  UTC,
  ValueError,
} from '@drover/values';
import { lengthOfMonth } from '@drover/values/temporal/calendar';

const DATE = /^([+-]?\d{4,6})-(\d\d)-(\d\d)$/;
const TIME = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,9}))?)?$/;
const DATE_TIME = /^([^T ]+)[T ]([\d:.]+)$/;
/** The offset fixes the instant, so a region after it adds nothing. */
const ZONED = /^(.+?)(?:Z|([+-])([01]\d)(?::?([0-5]\d))?(?::([0-5]\d))?)(?:\[[^\]]+\])?$/;

export function parseIsoDate(text: string): LocalDate {
  return readDate(text) ?? refuse('a date, such as 2024-03-31');
}

export function parseIsoTime(text: string): LocalTime {
  return readTime(text) ?? refuse('a time, such as 14:05:00');
}

export function parseIsoDateTime(text: string): LocalDateTime {
  return readDateTime(text) ?? refuse('a date and time, such as 2024-03-31T14:05:00');
}

/** Text without an offset is in UTC. */
export function parseIsoTimestamp(text: string): Timestamp {
  const [, local = text, sign = '+', ...offset] = ZONED.exec(text) ?? [];
  const wallClock = readDateTime(local) ?? refuse('an instant, such as 2024-03-31T14:05:00Z');
  return timestampOf(wallClock, (sign === '-' ? -1 : 1) * secondsOf(offset));
}

export function timestampOf({ epochDay, nanoOfDay }: LocalDateTime, offsetSeconds = 0): Timestamp {
  const nano = nanoOfDay % NANOS_PER_SECOND;
  const second = epochDay * SECONDS_PER_DAY + (nanoOfDay - nano) / NANOS_PER_SECOND;
  return new Timestamp(second - offsetSeconds, nano, UTC);
}

function readDate(text: string): LocalDate | undefined {
  const match = DATE.exec(text);
  if (!match) return undefined;
  const [year, month, day] = [Number(match[1]), Number(match[2]), Number(match[3])];
  const exists = month >= 1 && month <= 12 && day >= 1 && day <= lengthOfMonth(year, month);
  return exists ? new LocalDate(epochDayOf(year, month, day)) : undefined;
}

function readTime(text: string): LocalTime | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const nano = Number((match.at(4) ?? '').padEnd(9, '0'));
  return new LocalTime(secondsOf(match.slice(1, 4)) * NANOS_PER_SECOND + nano);
}

function readDateTime(text: string): LocalDateTime | undefined {
  const [, dateText = '', timeText = ''] = DATE_TIME.exec(text) ?? [];
  const [date, time] = [readDate(dateText), readTime(timeText)];
  return date && time && new LocalDateTime(date.epochDay, time.nanoOfDay);
}

function secondsOf([hours = '0', minutes = '0', seconds = '0']: (string | undefined)[]): number {
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}

function refuse(expected: string): never {
  const hint = 'Read other forms with a directive such as parse-as-simple-date.';
  throw new ValueError(`It is not ${expected}.`, { hint });
}

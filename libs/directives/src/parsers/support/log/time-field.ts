import { Column } from '@drover/engine';
import { calendarDateOf, epochDayOf, LocalDate, SECONDS_PER_DAY } from '@drover/values';
import { MONTH_NAMES } from '@drover/values/dates/names';
import { lengthOfMonth } from '@drover/values/temporal/calendar';

import type { LogField } from './log-field';

const STAMP = /^(\d\d)\/(\w{3})\/(\d{4}):([01]\d|2[0-3]):([0-5]\d):([0-5]\d) ([+-]\d\d)([0-5]\d)$/;
const MONTHS = MONTH_NAMES.map((name) => name.slice(0, 3).toLowerCase());
const PARTS = ['year', 'month', 'monthname', 'day', 'hour', 'minute', 'second', 'date', 'time'];
const COLUMNS = [
  'time_stamp_request_receive_time',
  'time_epoch_request_receive_time_epoch',
  ...PARTS.map((part) => `time_${part}_request_receive_time_${part}`),
  ...PARTS.map((part) => `time_${part}_request_receive_time_${part}_utc`),
];

/** `%t`, without its brackets. */
export function timeField(): LogField {
  const columns = COLUMNS.map((name) => new Column(name));
  // Each stamp is asked about twice, and the lines of a busy log share their second.
  let lastStamp = '';
  let lastValues: string[] | undefined;
  const valuesOf = (stamp: string): string[] | undefined => {
    if (stamp !== lastStamp) lastValues = readStamp((lastStamp = stamp));
    return lastValues;
  };

  return {
    fits: (text) => text === '-' || valuesOf(text) !== undefined,
    write(text, row) {
      const values = valuesOf(text);
      columns.forEach((column, index) => row.set(column, values?.[index] ?? null));
    },
  };
}

/** The values of `COLUMNS`. */
function readStamp(stamp: string): string[] | undefined {
  const match = STAMP.exec(stamp);
  if (!match) return undefined;
  const [, day, , year, hour, minute, second, offsetHours, offsetMinutes] = match.map(Number);
  const month = MONTHS.indexOf(match[2].toLowerCase()) + 1;
  if (month < 1 || day < 1 || day > lengthOfMonth(year, month)) return undefined;

  const local = epochDayOf(year, month, day) * SECONDS_PER_DAY + hour * 3600 + minute * 60 + second;
  const offset = Math.abs(offsetHours) * 3600 + offsetMinutes * 60;
  const utc = match[7].startsWith('-') ? local + offset : local - offset;
  return [stamp, String(utc * 1000), ...clockParts(local), ...clockParts(utc)];
}

/** The values of `PARTS`. */
function clockParts(seconds: number): string[] {
  const epochDay = Math.floor(seconds / SECONDS_PER_DAY);
  const { year, month, day } = calendarDateOf(epochDay);
  const ofDay = seconds - epochDay * SECONDS_PER_DAY;
  const clock = [Math.floor(ofDay / 3600), Math.floor(ofDay / 60) % 60, ofDay % 60].map(String);
  const time = clock.map((part) => part.padStart(2, '0')).join(':');
  const date = new LocalDate(epochDay).toString();
  return [String(year), String(month), MONTH_NAMES[month - 1], String(day), ...clock, date, time];
}

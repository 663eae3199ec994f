import {
  calendarDateOf,
  describeValue,
  type LocalDate,
  LocalDateTime,
  type LocalTime,
  ValueError,
} from '@drover/values';
import { checkRange, clampedDateOf, dateOfEpochDay, timeOf } from '@drover/values/dates/arithmetic';

import type { Caller } from '../../contract';

const DATE = /^(\d{4}|-\d{4,9}|\+\d{5,9})-(\d\d)-(\d\d)(?: (.*))?$/;
const TIME = /^(\d\d):(\d\d):(\d\d)(?:\.(\d{0,6}))?$/;

/** Java takes this for the midnight that ends the day. */
const END_OF_DAY = /^24:00:00(?:\.0{0,6})?$/;

export function readTime(text: string): LocalTime {
  const match = TIME.exec(text);
  if (!match) throw misfit('HH:mm:ss');
  const [, hour, minute, second, fraction = ''] = match;
  if (hour === '24' && END_OF_DAY.test(text)) return timeOf(0, 0, 0, 0);
  return timeOf(Number(hour), Number(minute), Number(second), Number(fraction.padEnd(9, '0')));
}

export function readDate(this: Caller, text: string): LocalDate {
  return readParts(text, 'yyyy-MM-dd', this).date;
}

export function readDateTime(this: Caller, text: string): LocalDateTime {
  const layout = 'yyyy-MM-dd HH:mm:ss';
  const { date, time } = readParts(text, layout, this);
  if (!time) throw misfit(layout);
  return new LocalDateTime(date.epochDay, time.nanoOfDay);
}

function readParts(
  text: string,
  layout: string,
  { warn }: Caller,
): { date: LocalDate; time?: LocalTime } {
  const match = DATE.exec(text);
  const timeText = match?.at(4);
  if (!match || (timeText !== undefined && !TIME.test(timeText))) throw misfit(layout);

  const [, year, month, day] = match;
  const date = clampedDateOf(Number(year), Number(month), checkRange('day', Number(day), 1, 31));
  if (calendarDateOf(date.epochDay).day !== Number(day)) {
    warn(
      'date-clamped',
      () => `${describeValue(text)} does not exist, and became ${date.toString()}.`,
    );
  }
  if (timeText === undefined) return { date };
  return {
    date: END_OF_DAY.test(timeText) ? dateOfEpochDay(date.epochDay + 1) : date,
    time: readTime(timeText),
  };
}

function misfit(layout: string): ValueError {
  const hint = 'For another layout, use the directive parse-as-datetime or parse-as-simple-date.';
  return new ValueError(`The text is not laid out as ${layout}.`, { hint });
}

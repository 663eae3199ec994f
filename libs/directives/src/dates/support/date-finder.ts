import {
  calendarDateOf,
  epochDayOf,
  lazyModule,
  LocalDateTime,
  Timestamp,
  type Zone,
} from '@drover/values';
import { atZone, timestampOfMillis } from '@drover/values/dates/arithmetic';
import { MONTH_NAMES } from '@drover/values/dates/names';
import { offsetZone, regions } from '@drover/values/dates/zones/zone-of';
import type { ParsedComponents } from 'chrono-node';

import { type DateOrder, DayReader, MONTH, WRITTEN_DAY } from './written-day';
import {
  nanoOfWrittenTime,
  secondsOfWrittenOffset,
  WRITTEN_OFFSET,
  WRITTEN_TIME,
} from './written-time';

const chrono = lazyModule<typeof import('chrono-node/en')>('chrono-node/en', __filename);

/** A guessed order; a year or day taken from the clock; or a date that could not be read. */
export type Doubt = DateOrder | 'incomplete' | 'impossible';

export interface Findings {
  readonly timestamps: Timestamp[];
  readonly doubts: Doubt[];
}

const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\.?,? +)?`;
const BEFORE_TIME = String.raw`(?:[T:_]|,? +(?:at |- |@ )?)`;
const REGION = String.raw`(?:[ []([A-Z]+/[\w/+-]+|(?<=\[)[\w:+-]+)\]?)?`;

/** The commonest case, which needs no search: the text is one date and perhaps a time. */
const ONE_DATE = new RegExp(
  String.raw`^${WEEKDAY}(${WRITTEN_DAY}|[12]\d{7})(?:${BEFORE_TIME}${WRITTEN_TIME}(?: ?${WRITTEN_OFFSET})?${REGION})?$`,
  'i',
);
const DATE_IN_TEXT = new RegExp(
  String.raw`(?<![a-z\d]|\d[.:/])(${WRITTEN_DAY})(?!\d|[./]\d\d?\b(?!/|\.\d))(?:${BEFORE_TIME}(?=(${WRITTEN_TIME})(?![\d/])))?`,
  'gi',
);

/** As in `Mon Jan 15 08:00:00 PST 2024`. */
const YEAR_AFTER_TIME = new RegExp(
  String.raw`\b(${MONTH} {1,2}\d\d?) (\d\d:\d\d:\d\d(?: [a-z]{1,5}| [+-]\d{4})?) (\d{4})\b`,
  'gi',
);
/** chrono reads a `Z` only in ISO text with a `T`. */
const Z_AFTER_TIME = /(:\d\d(?:\.\d{1,9})?)Z\b/g;
/** chrono would take the 12 of "9 April 2031 AD 12 items" for an hour. */
const BEFORE_BARE_NUMBER = /(?<= AD)(?=,? \d+\b(?![:.]\d| [ap]\.?m| o'clock| noon))/gi;
const RANGE_MARK = '(?: (?:to|until|through|till|[-–]) |–)';
/** chrono would take the 03 of "17:05:03 to 10 April 2031" for the first day of a range. */
const FALSE_RANGE = new RegExp(
  String.raw`(?:(?<=:\d\d)${RANGE_MARK}|(?<=\d)${RANGE_MARK}(?=\d+[-/.]\d))(?=${WRITTEN_DAY})`,
  'gi',
);
/** As in `20240115T080000Z`. */
const COMPACT_TIME =
  /^([12]\d{7}|\d{4}-\d\d-\d\d)[T_ ]?(\d\d)(\d\d)?(\d\d)?(?=$|[Z+-]|(?<=\d{6})\.)/;

/** Finds the dates in a text, as people write them. */
export class DateFinder {
  private readonly days: DayReader;

  /** `now`, in milliseconds since 1970, is what "tomorrow" and two-digit years go by. */
  constructor(
    private readonly zone: Zone,
    private readonly order: DateOrder | undefined,
    private readonly now: number,
  ) {
    this.days = new DayReader(order, new Date(now).getUTCFullYear() - 79);
  }

  find(text: string): Findings {
    const trimmed = text.trim();
    const findings = this.readWhole(trimmed);
    if (findings) return findings;
    const usual = trimmed
      .replace(/\s+/g, ' ')
      .replace(YEAR_AFTER_TIME, '$1 $3 $2')
      .replace(Z_AFTER_TIME, '$1 UTC')
      .replace(
        COMPACT_TIME,
        (_, day: string, hour: string, minute?: string, second?: string) =>
          `${day} ${hour}:${minute ?? '00'}:${second ?? '00'}`,
      );
    return this.readWhole(usual) ?? this.search(usual);
  }

  private readWhole(text: string): Findings | undefined {
    const match = ONE_DATE.exec(text);
    if (!match) return undefined;
    const day = this.days.read(match[1]);
    const nanoOfDay = nanoOfWrittenTime(match.slice(2, 7));
    const zone = this.writtenZone(match.at(7), match.at(8));
    if (!day || nanoOfDay === undefined || !zone) return { timestamps: [], doubts: ['impossible'] };
    const timestamp = this.inOwnZone(new LocalDateTime(day.epochDay, nanoOfDay), zone);
    return { timestamps: [timestamp], doubts: day.guess ? [day.guess] : [] };
  }

  private writtenZone(
    offsetText: string | undefined,
    regionId: string | undefined,
  ): Zone | undefined {
    if (offsetText === undefined)
      return regionId === undefined ? this.zone : regions().findRegion(regionId);
    const offset = secondsOfWrittenOffset(offsetText);
    return offset === undefined ? undefined : offsetZone(offset, offsetText);
  }

  // chrono would guess the order of day and month on its own, so full dates are spelled out for it.
  private search(text: string): Findings {
    const doubts: Doubt[] = [];
    const separated = text.replace(FALSE_RANGE, '; ');
    const withPlainDates = separated.replace(
      DATE_IN_TEXT,
      (_, written: string, time: string | undefined, ...clock: (string | undefined)[]) => {
        const day = this.days.read(written);
        if (day?.guess) doubts.push(day.guess);
        if (!day || nanoOfWrittenTime(clock.slice(0, 5)) === undefined) doubts.push('impossible');
        return (day ? spelledOut(day.epochDay) : '?') + (time === undefined ? '' : ' ');
      },
    );
    // What is left of an impossible date, such as its time, would be taken for a date of today.
    const wantsFullDates = doubts.includes('impossible');

    const timezone = timestampOfMillis(this.now, this.zone).offsetSeconds / 60;
    const parser = this.order === 'dmy' ? chrono().GB : chrono().casual;
    const found = parser
      .parse(withPlainDates.replace(BEFORE_BARE_NUMBER, ';'), {
        instant: new Date(this.now),
        timezone,
      })
      .flatMap(({ start, end }) => (end ? [start, end] : [start]))
      .filter(
        (parts) =>
          Number.isFinite(parts.get('year')) && (!wantsFullDates || parts.isCertain('year')),
      );
    if (found.some((parts) => !parts.isCertain('year') && !parts.isCertain('weekday')))
      doubts.push('incomplete');
    return { timestamps: found.map((parts) => this.timestampOf(parts)), doubts };
  }

  private timestampOf(parts: ParsedComponents): Timestamp {
    const get = (part: Parameters<typeof parts.get>[0]): number => parts.get(part) ?? 0;
    const epochDay = epochDayOf(get('year'), get('month'), get('day'));
    const millis =
      (get('hour') * 3600 + get('minute') * 60 + get('second')) * 1000 + get('millisecond');
    const hasTime = parts.isCertain('hour');
    const zone =
      hasTime && parts.isCertain('timezoneOffset')
        ? offsetZone(get('timezoneOffset') * 60)
        : this.zone;
    return this.inOwnZone(new LocalDateTime(epochDay, hasTime ? millis * 1e6 : 0), zone);
  }

  private inOwnZone(wallClock: LocalDateTime, writtenZone: Zone): Timestamp {
    const { epochSecond, nano } = atZone(wallClock, writtenZone);
    return new Timestamp(epochSecond, nano, this.zone);
  }
}

// With its era, a year of any size is taken as written.
function spelledOut(epochDay: number): string {
  const { year, month, day } = calendarDateOf(epochDay);
  return `${day} ${MONTH_NAMES[month - 1]} ${year} AD`;
}

import { floorMod, lengthOfMonth, NANOS_PER_SECOND, SECONDS_PER_DAY } from '../temporal/calendar';
import { Timestamp, UTC } from '../temporal/temporal-values';
import { MAX_EPOCH_SECOND, plusMonths } from './arithmetic';
import { Field, FIELD_READERS, Moment } from './fields';
import { dayRule, hourRule, type Rule } from './simple/calendar-rules';
import { FieldScanner, NO_FIT } from './simple/field-scanner';
import { printToken } from './simple/print-token';
import { type Token, tokensOf } from './simple/tokens';
import { regions } from './zones/zone-of';

export interface LenientReading {
  /** In UTC. */
  readonly timestamp: Timestamp;
  /** Where the date ends in the text. The rest was ignored. */
  readonly end: number;
  /** A field was out of range, or disagreed with the others, so the result is not as written. */
  readonly rolledOver: boolean;
  /** The hour was 12 in a pattern with `h` and no `a`, which makes it midnight. */
  readonly twelveAsMidnight: boolean;
}

/** Fields that cannot contradict each other, so that their ranges alone show a roll-over. */
const PLAIN_FIELDS = [
  Field.YearOfEra,
  Field.Month,
  Field.DayOfMonth,
  Field.Hour,
  Field.Minute,
  Field.Second,
  Field.Milli,
];

/** Java's `SimpleDateFormat` for en-US, in UTC, with the Gregorian calendar for all years. */
export class SimpleDateFormat {
  private readonly tokens: readonly Token[];
  private readonly fields: readonly Field[];
  private readonly isPlain: boolean;
  private readonly scanner: FieldScanner;
  private readonly dayOf: Rule;
  private readonly hourOf: Rule;
  private readonly centuryStart: number;
  private readonly lacksHalfDay: boolean;
  /** The same pattern with `y`, when it has the week year `Y` but no week. */
  private readonly withPlainYear: SimpleDateFormat | undefined;

  /**
   * Throws a `ValueError` for an invalid pattern. Two-digit years fall from 80 years before `now`,
   * in milliseconds since 1970, to 20 years after it.
   */
  constructor(pattern: string, now: number = Date.now()) {
    this.tokens = tokensOf(pattern);
    this.fields = this.tokens.flatMap((token) => ('field' in token ? [token.field] : []));
    this.isPlain = this.fields.every((field) => PLAIN_FIELDS.includes(field));
    this.dayOf = dayRule(this.fields);
    this.hourOf = hourRule(this.fields);
    const has = (field: Field): boolean => this.fields.includes(field);
    this.lacksHalfDay = has(Field.ClockHourOfHalfDay) && !has(Field.HalfDay) && !has(Field.Hour);
    this.withPlainYear =
      has(Field.WeekYear) && !has(Field.Week)
        ? new SimpleDateFormat(replaceWeekYear(pattern), now)
        : undefined;

    const { epochDay } = plusMonths(Math.floor(now / 1000 / SECONDS_PER_DAY), -80 * 12);
    this.centuryStart = epochDay * SECONDS_PER_DAY + floorMod(now / 1000, SECONDS_PER_DAY);
    this.scanner = new FieldScanner(this.tokens, new Moment(epochDay, 0).year);
  }

  /** Reads the start of the text, as Java does by default. `undefined` when it does not fit. */
  parse(text: string): LenientReading | undefined {
    const { scanner } = this;
    const end = scanner.scan(text);
    if (end === NO_FIT || end === 0) return undefined;

    let local = this.localSecond();
    if (scanner.borderYear !== undefined && local < this.centuryStart) {
      scanner.values[scanner.borderYear] += 100;
      local = this.localSecond();
    }
    if (Math.abs(local) > MAX_EPOCH_SECOND) return undefined;

    const { zone } = scanner;
    const offset = typeof zone === 'number' ? zone : regions().offsetOfName(zone, local);
    const nano = floorMod(scanner.values[Field.Milli], 1000) * 1e6;
    const isAsWritten = this.isPlain ? this.isInRange() : this.agreesWith(local, nano);
    return {
      timestamp: new Timestamp(local - offset, nano, UTC),
      end,
      rolledOver: !isAsWritten,
      twelveAsMidnight: this.lacksHalfDay && scanner.values[Field.ClockHourOfHalfDay] === 12,
    };
  }

  /** Reads the whole text, in which every field must be in range and agree with the others. */
  parseStrict(text: string): Timestamp | undefined {
    // Java accepts dates for `YYYY-MM-dd`, although the month and day are then not used.
    if (this.withPlainYear) return this.withPlainYear.parseStrict(text);
    const reading = this.parse(text);
    if (reading?.end !== text.length || reading.rolledOver) return undefined;
    const hour = this.scanner.values[Field.ClockHourOfHalfDay];
    const isBadHour = this.fields.includes(Field.ClockHourOfHalfDay) && (hour < 1 || hour > 12);
    return isBadHour ? undefined : reading.timestamp;
  }

  /** Shows the timestamp in its own zone. */
  format(timestamp: Timestamp): string {
    const moment = Moment.of(timestamp);
    let text = '';
    for (const token of this.tokens) text += printToken(token, moment, timestamp);
    return text;
  }

  private localSecond(): number {
    const { values } = this.scanner;
    const minutes = this.hourOf(values) * 60 + values[Field.Minute];
    const seconds = values[Field.Second] + Math.floor(values[Field.Milli] / 1000);
    return this.dayOf(values) * SECONDS_PER_DAY + minutes * 60 + seconds;
  }

  private isInRange(): boolean {
    const { values } = this.scanner;
    const year = values[Field.YearOfEra];
    const month = values[Field.Month];
    return (
      year > 0 &&
      isBelow(month - 1, 12) &&
      isBelow(values[Field.DayOfMonth] - 1, lengthOfMonth(year, month)) &&
      isBelow(values[Field.Hour], 24) &&
      isBelow(values[Field.Minute], 60) &&
      isBelow(values[Field.Second], 60) &&
      isBelow(values[Field.Milli], 1000)
    );
  }

  private agreesWith(localSecond: number, nano: number): boolean {
    const secondOfDay = floorMod(localSecond, SECONDS_PER_DAY);
    const epochDay = (localSecond - secondOfDay) / SECONDS_PER_DAY;
    const moment = new Moment(epochDay, secondOfDay * NANOS_PER_SECOND + nano);
    return this.fields.every((field) => {
      const written = this.scanner.values[field];
      if (written === FIELD_READERS[field](moment)) return true;
      // `hh` reads 15 as 15 o'clock, which is what the text says.
      return field === Field.ClockHourOfHalfDay && written === FIELD_READERS[Field.Hour](moment);
    });
  }
}

function replaceWeekYear(pattern: string): string {
  return pattern.replace(/'[^']*'|Y/g, (piece) => (piece === 'Y' ? 'y' : piece));
}

function isBelow(value: number, limit: number): boolean {
  return value >= 0 && value < limit;
}

import { epochDayOf } from '@drover/values';
import { floorMod, lengthOfMonth } from '@drover/values/temporal/calendar';
import { SHORT_MONTH_NAMES } from '@drover/values/dates/names';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export interface WrittenDay {
  readonly epochDay: number;
  /** Set when the order of the numbers was guessed: as month first, or as the only one that fits. */
  readonly guess?: DateOrder;
}

export const MONTH = String.raw`(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)`;

const DAY = String.raw`\d\d?(?:st|nd|rd|th)?`;
/** Two digits are no year when they begin a time. */
const YEAR = String.raw`(?:\d{4}|['’]?\d\d(?!:|\.\d| ?[ap]\.?m\b))`;
const GAP = String.raw`(?:[.,]? +|[-/.,])`;

/** A regex, without groups, for a day with its month and year. */
export const WRITTEN_DAY = [
  String.raw`\d{4}[-/.]\d\d?[-/.]\d\d?`,
  ...['-', '/', String.raw`\.`].map((mark) => String.raw`\d\d?${mark}\d\d?${mark}(?:\d{4}|\d\d)`),
  String.raw`\d\d?\. \d\d?\. \d{4}`,
  String.raw`\d{4}${GAP}${MONTH}${GAP}${DAY}`,
  `${DAY}(?: of |${GAP})?${MONTH}${GAP}?${YEAR}`,
  `${MONTH}${GAP}(?:the )?${DAY}${GAP}${YEAR}`,
].join('|');

const MONTH_NAME = new RegExp(MONTH, 'i');
const MONTH_KEYS = SHORT_MONTH_NAMES.map((name) => name.toLowerCase());

/** Works out which day a match of `WRITTEN_DAY` means. */
export class DayReader {
  /** Two-digit years fall in the hundred years from `firstYear`. */
  constructor(
    private readonly order: DateOrder | undefined,
    private readonly firstYear: number,
  ) {}

  /** `undefined` when there is no such day, or none in the order that was asked for. */
  read(written: string): WrittenDay | undefined {
    const numbers = written.match(/\d+/g) ?? [''];
    const [first, second, third] = numbers;
    if (numbers.length === 3) return this.readNumbers(first, second, third);

    const name = MONTH_NAME.exec(written);
    if (!name) return this.day(first.slice(0, 4), first.slice(4, 6), first.slice(6));
    const month = MONTH_KEYS.indexOf(name[0].slice(0, 3).toLowerCase()) + 1;
    const isYearFirst =
      first.length === 4 || (this.order === 'ymd' && name.index > 0 && second.length <= 2);
    return isYearFirst ? this.day(first, month, second) : this.day(second, month, first);
  }

  private readNumbers(first: string, second: string, third: string): WrittenDay | undefined {
    const { order } = this;
    if (first.length === 4 || (order === 'ymd' && third.length === 2))
      return this.day(first, second, third);
    if (order === 'dmy') return this.day(third, second, first);
    if (order === 'mdy') return this.day(third, first, second);

    const isAmbiguous = Number(second) <= 12 && Number(first) !== Number(second);
    return (
      this.day(third, first, second, isAmbiguous ? 'mdy' : undefined) ??
      this.day(third, second, first, 'dmy') ??
      (Number(first) > 31 ? this.day(first, second, third, 'ymd') : undefined)
    );
  }

  private day(
    yearText: string,
    monthText: string | number,
    dayText: string,
    guess?: DateOrder,
  ): WrittenDay | undefined {
    const written = Number(yearText);
    const year =
      yearText.length > 2 ? written : this.firstYear + floorMod(written - this.firstYear, 100);
    const month = Number(monthText);
    const day = Number(dayText);
    const exists = month >= 1 && month <= 12 && day >= 1 && day <= lengthOfMonth(year, month);
    return exists ? { epochDay: epochDayOf(year, month, day), guess } : undefined;
  }
}

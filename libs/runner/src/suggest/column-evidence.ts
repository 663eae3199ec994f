import { spellColumn } from '@drover/language';
import { calendarDateOf, epochDayOf, fitsInt, fitsLong, type Value } from '@drover/values';
import { localNumberReader } from '@drover/values/convert/local-number';

/** A type that a column might have, and the step that gives it. */
interface Candidate {
  /** Whether this text converts with nothing lost. */
  holds(text: string): boolean;
  step(name: string): string;
  /** `set-type` leaves blank text alone, but other steps fail on it. */
  readonly needsEveryCell?: boolean;
  /** A number format, which must be the only one that fits. */
  readonly locale?: string;
}

// Digits beyond a long's, a leading zero and a plus sign mark an identifier, such as a postcode.
const WHOLE = /^(?:0|-?[1-9]\d{0,18})$/;
const DECIMAL = /^(?!-0(?:\.0*)?$)-?(?:0|[1-9]\d{0,17})(?:\.\d+)?$/;
/** Spaces group digits in phone numbers too, and a currency sign would be lost. */
const LOCAL_NUMBER = /^-?(?!0\d|\d{19})\d[\d.,\u00a0\u202f]*$/;
const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)$/;

const setType = (type: string) => (name: string) => `set-type ${spellColumn(name)} ${type}`;

function localNumber(locale: string): Candidate {
  const read = localNumberReader(locale);
  return {
    locale,
    holds: (text) => LOCAL_NUMBER.test(text) && read(text) !== undefined,
    step: setType(`decimal prop:{locale='${locale}'}`),
  };
}

/** A decimal keeps every digit as it was written, which a double would not. */
const PLAIN_DECIMAL: Candidate = { holds: (text) => DECIMAL.test(text), step: setType('decimal') };

/** The narrowest first. */
const CANDIDATES: readonly Candidate[] = [
  { holds: (text) => WHOLE.test(text) && fitsInt(Number(text)), step: setType('int') },
  {
    holds: (text) => WHOLE.test(text) && (text.length < 19 || fitsLong(BigInt(text))),
    step: setType('long'),
  },
  PLAIN_DECIMAL,
  { holds: (text) => /^(?:true|false)$/i.test(text), step: setType('boolean') },
  { holds: isIsoDate, step: toDateStep, needsEveryCell: true },
  localNumber('en-US'),
  localNumber('de-DE'),
];

/** What the cells of one column allow its type to be. */
export class ColumnEvidence {
  private candidates = CANDIDATES;
  private filled = 0;

  get isText(): boolean {
    return this.candidates.length === 0;
  }

  add(value: Value): void {
    if (value === null || value === '') return;
    this.filled++;
    const holds = (candidate: Candidate): boolean =>
      typeof value === 'string' && candidate.holds(value);
    if (!this.candidates.every(holds)) this.candidates = this.candidates.filter(holds);
  }

  /** `mayGroupByDots` says that 1.234 could be a thousand and more in this file. */
  step(name: string, rowCount: number, mayGroupByDots: boolean): string | undefined {
    const best = this.candidates.find((each) => !each.needsEveryCell || this.filled === rowCount);
    if (!best || this.filled === 0) return undefined;

    const fitsBothFormats = this.candidates.filter(({ locale }) => locale).length > 1;
    const isInDoubt = best.locale !== undefined || (mayGroupByDots && best === PLAIN_DECIMAL);
    return fitsBothFormats && isInDoubt ? undefined : best.step(name);
  }
}

function isIsoDate(text: string): boolean {
  const match = ISO_DATE.exec(text);
  if (!match) return false;
  const [year, month, day] = match.slice(1).map(Number);
  const date = calendarDateOf(epochDayOf(year, month, day));
  return year > 0 && date.month === month && date.day === day;
}

/** No directive makes a date without a time. Through `this`, any name is safe in the expression. */
function toDateStep(name: string): string {
  const literal = `'${name.replace(/['\\]/g, '\\$&')}'`;
  return `set-column ${spellColumn(name)} exp:{datetime:GetDate(this.getValue(${literal}))}`;
}

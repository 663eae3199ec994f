import { isBytes, type LocalDateTime, textOf, Timestamp, UTC, type Value } from '@drover/values';
import { isoDateText, isoTimeText } from '@drover/values/temporal/iso-text';

const UNUSUAL_YEAR = /^([+-]\d+|0000)(.*)$/;
/** About 180 years of days. Dates repeat far more than they vary. */
const MOST_REMEMBERED_DAYS = 65_536;

interface DayText {
  readonly date: string;
  /** It comes last, after any time. */
  readonly era: '' | ' BC';
}

const dayTexts = new Map<number, DayText>();

/** The text that PostgreSQL reads as exactly this value. */
export function postgresTextOf(value: NonNullable<Value>): string {
  if (typeof value !== 'object') return String(value);
  if (isBytes(value)) return `\\x${value.toString('hex')}`;

  switch (value.kind) {
    case 'date': {
      const { date, era } = dayTextOf(value.epochDay);
      return date + era;
    }
    case 'datetime':
      return dateTimeText(value, '');
    case 'timestamp':
      // In UTC, since a column without a zone would drop any other offset.
      return dateTimeText(new Timestamp(value.epochSecond, value.nano, UTC).wallClock(), 'Z');
    default:
      return textOf(value);
  }
}

function dateTimeText({ epochDay, nanoOfDay }: LocalDateTime, offset: string): string {
  const { date, era } = dayTextOf(epochDay);
  return `${date}T${isoTimeText(nanoOfDay)}${offset}${era}`;
}

function dayTextOf(epochDay: number): DayText {
  let text = dayTexts.get(epochDay);
  if (!text) {
    if (dayTexts.size === MOST_REMEMBERED_DAYS) dayTexts.clear();
    dayTexts.set(epochDay, (text = withEra(isoDateText(epochDay))));
  }
  return text;
}

/** PostgreSQL has no year 0, and no sign before a year. */
function withEra(iso: string): DayText {
  const match = UNUSUAL_YEAR.exec(iso);
  if (!match) return { date: iso, era: '' };
  const year = Number(match[1]);
  if (year > 0) return { date: `${year}${match[2]}`, era: '' };
  return { date: String(1 - year).padStart(4, '0') + match[2], era: ' BC' };
}

import { calendarDateOf, NANOS_PER_SECOND } from './calendar';

export function isoDateText(epochDay: number): string {
  const { year, month, day } = calendarDateOf(epochDay);
  return `${yearText(year)}-${pad(month, 2)}-${pad(day, 2)}`;
}

/** As Java prints it: zero seconds are left out, and a fraction has 3, 6 or 9 digits. */
export function isoTimeText(nanoOfDay: number): string {
  const nano = nanoOfDay % NANOS_PER_SECOND;
  const clock = clockText((nanoOfDay - nano) / NANOS_PER_SECOND, nano > 0);
  return nano > 0 ? `${clock}.${pad(nano, 9).replace(/(?:000)+$/, '')}` : clock;
}

export function isoOffsetText(offsetSeconds: number): string {
  if (offsetSeconds === 0) return 'Z';
  return (offsetSeconds < 0 ? '-' : '+') + clockText(Math.abs(offsetSeconds), false);
}

function clockText(secondOfDay: number, showZeroSeconds: boolean): string {
  const second = secondOfDay % 60;
  const minute = Math.floor(secondOfDay / 60) % 60;
  const text = `${pad(Math.floor(secondOfDay / 3600), 2)}:${pad(minute, 2)}`;
  return second > 0 || showZeroSeconds ? `${text}:${pad(second, 2)}` : text;
}

function yearText(year: number): string {
  if (year < 0) return `-${pad(-year, 4)}`;
  return year > 9999 ? `+${year}` : pad(year, 4);
}

const TWO_DIGITS = Array.from({ length: 100 }, (_, value) => String(value).padStart(2, '0'));

/** The digits of a whole number that is not negative, with zeros in front up to `width`. */
export function pad(value: number, width: number): string {
  if (width === 2 && value < 100) return TWO_DIGITS[value];
  const digits = String(value);
  return digits.length < width ? digits.padStart(width, '0') : digits;
}

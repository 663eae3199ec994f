import {
  type Decimal,
  type Double,
  epochDayOf,
  type Float,
  NANOS_PER_SECOND,
  SECONDS_PER_DAY,
} from '@drover/values';

import type { Cell, JsonText } from '../../spool/cells';
import { MOST_PLACES, Style } from './styles';

export type NumericCell = Exclude<Cell, string | boolean | Buffer | JsonText>;

/** A number as a sheet stores it. A date is a number of days with a style that shows it as a date. */
export interface ExcelNumber {
  readonly digits: string | number;
  readonly style: number;
}

/** Why a value can only be text. */
export interface Misfit {
  readonly code: string;
  readonly reason: string;
}

const MOST_DIGITS = 15;
const FIRST_TOO_LONG = 10 ** MOST_DIGITS;
const SMALLEST_NUMBER = 2 ** -1022;
const NANOS_PER_MILLI = 1_000_000;
const NANOS_PER_DAY = SECONDS_PER_DAY * NANOS_PER_SECOND;
const FIRST_DAY = epochDayOf(1900, 1, 1);
const LAST_DAY = epochDayOf(9999, 12, 31);
/** Excel counts a 29 February 1900, which never was. */
const AFTER_FALSE_LEAP_DAY = epochDayOf(1900, 3, 1);

const TOO_LONG: Misfit = { code: 'number-as-text', reason: 'Excel keeps only 15 digits' };
const NO_SUCH_NUMBER: Misfit = { code: 'number-as-text', reason: 'Excel has no such number' };
const TOO_FAR: Misfit = { code: 'date-as-text', reason: 'Excel shows only the years 1900 to 9999' };
const TOO_FINE: Misfit = {
  code: 'nanoseconds-as-text',
  reason: 'Excel keeps nothing finer than milliseconds',
};

export function excelNumberOf(cell: NumericCell): ExcelNumber | Misfit {
  if (typeof cell !== 'object') {
    const fits = Math.abs(Number(cell)) < FIRST_TOO_LONG;
    return fits ? { digits: String(cell), style: Style.wholeNumber } : TOO_LONG;
  }
  switch (cell.kind) {
    case 'float':
    case 'double':
      return fromFloating(cell);
    case 'decimal':
      return fromDecimal(cell);
    case 'date':
      return fromDay(cell.epochDay, 0, Style.date);
    case 'time':
      return fromTime(
        0,
        cell.nanoOfDay,
        hasFraction(cell.nanoOfDay) ? Style.timeWithMillis : Style.time,
      );
    case 'datetime': {
      const style = hasFraction(cell.nanoOfDay) ? Style.datetimeWithMillis : Style.datetime;
      return fromDay(cell.epochDay, cell.nanoOfDay, style);
    }
    case 'timestamp':
      return excelNumberOf(cell.wallClock());
  }
}

/** A sheet stores doubles, so every digit of one is kept, although Excel shows only 15. */
function fromFloating(cell: Float | Double): ExcelNumber | Misfit {
  const size = Math.abs(cell.value);
  const fits = size === 0 || (size >= SMALLEST_NUMBER && size < Infinity);
  return fits ? { digits: cell.toString(), style: Style.general } : NO_SUCH_NUMBER;
}

function fromDecimal({ value }: Decimal): ExcelNumber | Misfit {
  const digits = value.toString();
  const size = Math.abs(Number(digits));
  if (size >= FIRST_TOO_LONG || value.stripTrailingZeros().precision() > MOST_DIGITS)
    return TOO_LONG;
  if (size < SMALLEST_NUMBER && value.signum() !== 0) return NO_SUCH_NUMBER;

  const places = Math.max(0, value.scale());
  return { digits, style: places <= MOST_PLACES ? Style.wholeNumber + places : Style.general };
}

function fromDay(epochDay: number, nanoOfDay: number, style: number): ExcelNumber | Misfit {
  if (epochDay < FIRST_DAY || epochDay > LAST_DAY) return TOO_FAR;
  const day = epochDay - FIRST_DAY + (epochDay < AFTER_FALSE_LEAP_DAY ? 1 : 2);
  return fromTime(day, nanoOfDay, style);
}

function fromTime(day: number, nanoOfDay: number, style: number): ExcelNumber | Misfit {
  if (nanoOfDay % NANOS_PER_MILLI !== 0) return TOO_FINE;
  return { digits: day + nanoOfDay / NANOS_PER_DAY, style };
}

function hasFraction(nanoOfDay: number): boolean {
  return nanoOfDay % NANOS_PER_SECOND !== 0;
}

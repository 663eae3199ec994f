import { Timestamp, UTC, ValueError, type Zone } from '@drover/values';
import { SimpleDateFormat } from '@drover/values/dates/simple-date-format';
import { zoneOf } from '@drover/values/dates/zones/zone-of';
import { excerpt, MacroError } from './macro-error';

const UNIT_MILLIS = new Map([
  ['s', 1000],
  ['m', 60_000],
  ['h', 3_600_000],
  ['d', 86_400_000],
]);
const OFFSET = /^[+-]?\d+[smhd](?:[+-]\d+[smhd])*$/;
const TERM = /([+-]?\d+)([smhd])/g;
const LATEST_MILLIS = 8.64e15;

/** The short names that Java's `TimeZone` knows, beside the regions. */
const SHORT_ZONES = new Map([
  ['EST', '-05:00'],
  ['MST', '-07:00'],
  ['HST', '-10:00'],
  ['PST', 'America/Los_Angeles'],
  ['CST', 'America/Chicago'],
  ['AST', 'America/Anchorage'],
  ['IST', 'Asia/Kolkata'],
  ['JST', 'Asia/Tokyo'],
  ['CTT', 'Asia/Shanghai'],
  ['ECT', 'Europe/Paris'],
  ['AET', 'Australia/Sydney'],
  ['NST', 'Pacific/Auckland'],
  ['BET', 'America/Sao_Paulo'],
]);

/** The function `logicalStartTime([format[,offset[,zone]]])`, for a time in epoch milliseconds. */
export function formatStartTime(startTime: number, parameters: readonly string[]): string {
  if (parameters.length === 0) return String(startTime);
  if (parameters.length > 3) {
    throw new MacroError(
      `logicalStartTime takes a format, an offset and a zone, but got ${parameters.length} arguments.`,
      'The format cannot hold a comma.',
    );
  }

  const [format, offset = '0s', zone = 'UTC'] = parameters;
  const time = startTime - offsetMillis(offset);
  if (!(Math.abs(time) <= LATEST_MILLIS)) {
    throw new MacroError(`The offset '${excerpt(offset)}' of logicalStartTime is too large.`);
  }
  if (format.trim() === '') return String(time);

  const second = Math.floor(time / 1000);
  const timestamp = new Timestamp(second, (time - second * 1000) * 1e6, zoneNamed(zone.trim()));
  try {
    return new SimpleDateFormat(format).format(timestamp);
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    throw new MacroError(`logicalStartTime: ${error.message}`, error.details.hint);
  }
}

function offsetMillis(written: string): number {
  const offset = written.replace(/\s/g, '');
  if (!OFFSET.test(offset)) {
    throw new MacroError(
      `'${excerpt(written)}' is not an offset for logicalStartTime.`,
      'Join terms in s, m, h or d by + and -, as in 1d-4h+30m. Write 0s for none.',
    );
  }
  let millis = 0;
  for (const [, count, unit] of offset.matchAll(TERM)) {
    millis += Number(count) * (UNIT_MILLIS.get(unit) ?? 0);
  }
  return millis;
}

function zoneNamed(name: string): Zone {
  try {
    return zoneOf(SHORT_ZONES.get(name) ?? name.replace(/^(GMT[+-])(\d:)/, '$10$2'));
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    // As in Java, where an unknown zone is no error.
    return { ...UTC, id: 'GMT' };
  }
}

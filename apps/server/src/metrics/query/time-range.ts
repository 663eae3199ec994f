import { ApiError } from '../../http/api-error';
import { LARGEST_INT } from '../../http/fields';
import { HOUR, MINUTE, RESOLUTIONS, SECOND, TOTAL } from '../resolutions';
import type { TimeRangeDto } from './metrics.dto';
import { readLength, readTime } from './read-time';

export interface TimeRange {
  /** In epoch seconds. The intervals that hold the two ends are included. */
  readonly start: number;
  readonly end: number;
  readonly resolution: number;
  /** The most points of a series. */
  readonly count?: number;
  /** How more points than that become so few. Without it, the latest are kept. */
  readonly fold?: 'sum' | 'latest';
  readonly interpolation?: 'step' | 'linear';
  /** In seconds. */
  readonly widestGap?: number;
}

const AGGREGATES = ['true', 'false', 'sum', 'latest'] as const;
const TIME_RULE = 'epoch seconds, or now with terms such as now-5d-12h (in a URL, + is %2B)';
const LONGEST_BY_SECOND = 600;
const LONGEST_BY_MINUTE = 36_000;

/** Throws the 400. `now` is in epoch seconds. */
export function readTimeRange(given: TimeRangeDto, now: number): TimeRange {
  const { start, end, count, resolution, aggregate, widestGap } = readMembers(given, now);
  const total = { start: 0, end: now, resolution: TOTAL };
  if (aggregate === 'true' || resolution === TOTAL) return total;
  if (count !== undefined && count <= 0) throw ApiError.badRequest("'count' must be above 0.");

  const seconds = chooseResolution(resolution, start, end);
  const ends = completeEnds(start, end, count === undefined ? undefined : count * seconds);
  if (!ends) return total;
  const fold = aggregate === 'sum' || aggregate === 'latest' ? aggregate : undefined;
  const { interpolate } = given;
  const interpolation =
    interpolate === 'step' || interpolate === 'linear' ? interpolate : undefined;
  return { ...ends, resolution: seconds, count, fold, interpolation, widestGap };
}

interface Members extends Partial<Pick<TimeRange, 'start' | 'end' | 'count' | 'widestGap'>> {
  readonly resolution?: number | 'auto';
  readonly aggregate?: (typeof AGGREGATES)[number];
}

function readMembers(given: TimeRangeDto, now: number): Members {
  const read = <Value>(
    field: keyof TimeRangeDto,
    rule: string,
    valueOf: (text: string) => Value | undefined,
  ): Value | undefined => {
    const written = given[field];
    if (written === undefined || written === null) return undefined;
    const value = valueOf(String(written));
    if (value !== undefined) return value;
    throw ApiError.badFields([{ field, message: `must be ${rule}` }]);
  };
  return {
    start: read('start', TIME_RULE, (text) => readTime(text, now)),
    end: read('end', TIME_RULE, (text) => readTime(text, now)),
    count: read('count', `a whole number from 1 to ${LARGEST_INT}`, (text) =>
      /^-?\d+$/.test(text) && Number(text) <= LARGEST_INT ? Number(text) : undefined,
    ),
    resolution: read('resolution', '1s, 1m, 1h or auto', readResolution),
    aggregate: read('aggregate', 'true, false, sum or latest', (text) =>
      AGGREGATES.find((each) => each === text.toLowerCase()),
    ),
    widestGap: read('maxInterpolateGap', 'a whole number of seconds', (text) =>
      /^\d+$/.test(text) ? Number(text) : undefined,
    ),
  };
}

function readResolution(text: string): number | 'auto' | undefined {
  if (text === 'auto') return text;
  const millis = readLength(text);
  return RESOLUTIONS.find((seconds) => seconds * 1000 === millis);
}

function chooseResolution(given: Members['resolution'], start?: number, end?: number): number {
  if (typeof given === 'number') return given;
  if (start === undefined || end === undefined) {
    if (given === undefined) return SECOND;
    throw ApiError.badRequest("The resolution 'auto' needs both 'start' and 'end'.");
  }
  if (start > end) throw ApiError.badRequest(`'start' (${start}) is after 'end' (${end}).`);
  if (end - start > LONGEST_BY_MINUTE) return HOUR;
  return end - start > LONGEST_BY_SECOND ? MINUTE : SECOND;
}

function completeEnds(
  start: number | undefined,
  end: number | undefined,
  length: number | undefined,
): Pick<TimeRange, 'start' | 'end'> | undefined {
  if (start !== undefined && end !== undefined) return { start, end };
  const lengthOrRefusal = (lone: string, missing: string): number => {
    if (length !== undefined) return length;
    throw ApiError.badRequest(`'${lone}' needs '${missing}' or 'count' beside it.`);
  };
  if (start !== undefined) return { start, end: start + lengthOrRefusal('start', 'end') };
  if (end !== undefined) return { start: end - lengthOrRefusal('end', 'start'), end };
  return undefined;
}

import { floorMod, SECONDS_PER_DAY } from '../../temporal/calendar';
import type { Zone } from '../../temporal/temporal-values';

/** Short enough that a zone changes its offset at most once within it. */
const SPAN_SECONDS = 6 * SECONDS_PER_DAY;
const MAX_CACHED_SPANS = 50_000;

const SECONDS_PER_400_YEARS = 146_097 * SECONDS_PER_DAY;
/** No zone has a change before 1570, and from 2370 on the rules repeat with the calendar. */
const EARLIEST = -SECONDS_PER_400_YEARS;
const REPEATS_FROM = SECONDS_PER_400_YEARS;

const OFFSET_TEXT = /GMT([+\-\u2212])(\d+):(\d+)(?::(\d+))?/;

interface Span {
  readonly before: number;
  readonly changesAt: number;
  readonly after: number;
}

/** A zone with the runtime's own rules. Asking for them is slow, so each answer is kept. */
export class RegionZone implements Zone {
  private readonly spans = new Map<number, Span>();
  private readonly offsetFormat: Intl.DateTimeFormat;

  /** Throws a `RangeError` if the runtime does not know the zone. */
  constructor(readonly id: string) {
    const options = { timeZone: id, timeZoneName: 'longOffset', year: 'numeric' } as const;
    this.offsetFormat = new Intl.DateTimeFormat('en-US', options);
  }

  offsetAt(epochSecond: number): number {
    const second =
      epochSecond > REPEATS_FROM
        ? REPEATS_FROM + floorMod(epochSecond, SECONDS_PER_400_YEARS)
        : Math.max(epochSecond, EARLIEST);
    const index = Math.floor(second / SPAN_SECONDS);
    const span = this.spans.get(index) ?? this.loadSpan(index);
    return second < span.changesAt ? span.before : span.after;
  }

  private loadSpan(index: number): Span {
    let low = index * SPAN_SECONDS;
    let high = low + SPAN_SECONDS;
    const before = this.askRuntime(low);
    const after = this.askRuntime(high);
    while (before !== after && high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (this.askRuntime(middle) === before) low = middle;
      else high = middle;
    }

    const span = { before, changesAt: high, after };
    if (this.spans.size >= MAX_CACHED_SPANS) this.spans.clear();
    this.spans.set(index, span);
    return span;
  }

  private askRuntime(epochSecond: number): number {
    const match = OFFSET_TEXT.exec(this.offsetFormat.format(epochSecond * 1000));
    if (!match) return 0;
    const [, sign, hours, minutes, seconds = '0'] = match;
    const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
    return sign === '+' ? size : 0 - size;
  }
}

import { NANOS_PER_SECOND, type Timestamp } from '@drover/values';
import { MONTH_NAMES, WEEKDAY_NAMES } from '@drover/values/dates/names';

import { compareTimestamps, OrderedValue } from '../../java/order';

/** A month or a day of the week, as Java's enums: `FEBRUARY` is 2 and `MONDAY` 1. */
export class CalendarConstant extends OrderedValue {
  constructor(
    readonly typeName: 'Month' | 'DayOfWeek',
    readonly name: string,
    readonly value: number,
  ) {
    super();
  }

  compareTo(other: this): number {
    return this.value - other.value;
  }

  toString(): string {
    return this.name;
  }
}

function constantsOf(
  typeName: CalendarConstant['typeName'],
  names: readonly string[],
): CalendarConstant[] {
  return names.map((name, index) => new CalendarConstant(typeName, name.toUpperCase(), index + 1));
}

export const MONTHS = constantsOf('Month', MONTH_NAMES);
export const WEEKDAYS = constantsOf('DayOfWeek', WEEKDAY_NAMES);

/** A timestamp without its zone, as Java's `Instant`. */
export class Instant extends OrderedValue {
  readonly typeName = 'Instant';

  constructor(readonly utc: Timestamp) {
    super();
  }

  compareTo(other: this): number {
    return compareTimestamps(this.utc, other.utc);
  }

  // Unlike a datetime, an instant shows zero seconds.
  toString(): string {
    const wallClock = this.utc.wallClock();
    const isWholeMinute = wallClock.nanoOfDay % (60 * NANOS_PER_SECOND) === 0;
    return `${wallClock.toString()}${isWholeMinute ? ':00' : ''}Z`;
  }
}

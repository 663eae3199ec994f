import { NANOS_PER_SECOND, SECONDS_PER_DAY } from './calendar';
import { isoDateText, isoOffsetText, isoTimeText } from './iso-text';

// These hold plain numbers, so that a row can make one cheaply and without loading a library.

export class LocalDate {
  readonly kind = 'date';

  constructor(readonly epochDay: number) {}

  toString(): string {
    return isoDateText(this.epochDay);
  }
}

export class LocalTime {
  readonly kind = 'time';

  constructor(readonly nanoOfDay: number) {}

  toString(): string {
    return isoTimeText(this.nanoOfDay);
  }
}

export class LocalDateTime {
  readonly kind = 'datetime';

  constructor(
    readonly epochDay: number,
    readonly nanoOfDay: number,
  ) {}

  toString(): string {
    return `${isoDateText(this.epochDay)}T${isoTimeText(this.nanoOfDay)}`;
  }
}

/** A time zone, as Java's `ZoneId`. */
export interface Zone {
  /** `UTC`, `Europe/Oslo`, or for a bare offset its text: `Z`, `+05:30`. */
  readonly id: string;
  /** Seconds ahead of UTC at that instant. */
  offsetAt(epochSecond: number): number;
}

export const UTC: Zone = { id: 'UTC', offsetAt: () => 0 };

/** An instant shown in a zone, as Java's `ZonedDateTime`. */
export class Timestamp {
  readonly kind = 'timestamp';
  /** Many rows may share one value. */
  #text: string | undefined;

  constructor(
    readonly epochSecond: number,
    readonly nano: number,
    readonly zone: Zone,
  ) {}

  get offsetSeconds(): number {
    return this.zone.offsetAt(this.epochSecond);
  }

  wallClock(): LocalDateTime {
    const localSecond = this.epochSecond + this.offsetSeconds;
    const epochDay = Math.floor(localSecond / SECONDS_PER_DAY);
    const secondOfDay = localSecond - epochDay * SECONDS_PER_DAY;
    return new LocalDateTime(epochDay, secondOfDay * NANOS_PER_SECOND + this.nano);
  }

  toString(): string {
    return (this.#text ??= this.isoText());
  }

  private isoText(): string {
    const offset = isoOffsetText(this.offsetSeconds);
    const region = this.zone.id === offset ? '' : `[${this.zone.id}]`;
    return `${this.wallClock().toString()}${offset}${region}`;
  }
}

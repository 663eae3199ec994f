import {
  type LocalDateTime,
  type LocalTime,
  NANOS_PER_SECOND,
  SECONDS_PER_DAY,
  type Timestamp,
} from '@drover/values';

export const NANOS_IN = { MILLIS: 1_000_000n, MICROS: 1000n, NANOS: 1n } as const;

export const NANOS_IN_SECOND = BigInt(NANOS_PER_SECOND);
export const NANOS_IN_DAY = BigInt(SECONDS_PER_DAY) * NANOS_IN_SECOND;

/** The whole units, rounded down also before 1970, and the nanoseconds that are left. */
export function splitNanos(nanos: bigint, unit: bigint): [whole: number, rest: number] {
  const rest = ((nanos % unit) + unit) % unit;
  return [Number((nanos - rest) / unit), Number(rest)];
}

/** Since midnight for a time, and otherwise since 1970. */
export function nanosOf(moment: LocalTime | LocalDateTime | Timestamp): bigint {
  if (moment.kind === 'timestamp') {
    return BigInt(moment.epochSecond) * NANOS_IN_SECOND + BigInt(moment.nano);
  }
  const days = moment.kind === 'time' ? 0n : BigInt(moment.epochDay);
  return days * NANOS_IN_DAY + BigInt(moment.nanoOfDay);
}

import { NANOS_PER_SECOND } from '@drover/values';

/** A regex for a time of day. Its groups are the arguments of `nanoOfWrittenTime`. */
export const WRITTEN_TIME = String.raw`(\d\d?)(?:[:.h](\d\d)(?:[:.](\d\d)(?:[.,](\d{1,9}))?)?|(?= ?[ap]\.?m))(?: ?([ap])\.?m\b\.?)?`;

/** A regex for `Z`, `UTC`, `+0530` or `GMT-3`, as one group. */
export const WRITTEN_OFFSET = String.raw`(Z|(?:UTC?|GMT)(?:[+-]\d\d?(?::?\d\d)?)?|[+-]\d\d(?::?\d\d)?)`;

/** `undefined` when there is no such time. 24:00 is a whole day. */
export function nanoOfWrittenTime(groups: readonly (string | undefined)[]): number | undefined {
  const [hourText = '0', minute = '0', second = '0', fraction, half] = groups;
  let hour = Number(hourText);
  if (half !== undefined) {
    const isAfternoon = half.toLowerCase() === 'p';
    if (hour > 12 && !isAfternoon) return undefined;
    if (hour <= 12) hour = (hour % 12) + (isAfternoon ? 12 : 0);
  }
  const nano = fraction === undefined ? 0 : Number(fraction.padEnd(9, '0'));
  const nanoOfDay = (hour * 3600 + Number(minute) * 60 + Number(second)) * NANOS_PER_SECOND + nano;
  const exists =
    Number(minute) < 60 && Number(second) < 60 && nanoOfDay <= 24 * 3600 * NANOS_PER_SECOND;
  return exists ? nanoOfDay : undefined;
}

/** Seconds ahead of UTC; `undefined` when there is no such offset. */
export function secondsOfWrittenOffset(written: string): number | undefined {
  const [, sign = '+', hours = '0', minutes = '0'] =
    /([+-])(\d\d??)(?::?(\d\d))?$/.exec(written) ?? [];
  if (Number(hours) > 18 || Number(minutes) > 59) return undefined;
  return (sign === '-' ? -60 : 60) * (Number(hours) * 60 + Number(minutes));
}

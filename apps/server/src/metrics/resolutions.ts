/** The lengths of the intervals into which values are rolled up, in seconds. */
export const SECOND = 1;
export const MINUTE = 60;
export const HOUR = 3600;
/** One interval for all time, at the time 0. The number is CDAP's. */
export const TOTAL = 2 ** 31 - 1;

export const RESOLUTIONS = [SECOND, MINUTE, HOUR, TOTAL];

export function intervalOf(time: number, resolution: number): number {
  return resolution === TOTAL ? 0 : Math.floor(time / resolution) * resolution;
}

export function secondOf(millis: number): number {
  return Math.floor(millis / 1000);
}

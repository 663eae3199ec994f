/** CDAP's clients send it for a range without an end. */
export const LARGEST_LONG = 2 ** 63;
/** The last second of the year 9999. */
const LATEST_SECOND = 253_402_300_799;

/** The time of a second since 1970. A later one than any date stands for no bound. */
export function timeOfSecond(second: number): Date {
  return new Date(Math.min(second, LATEST_SECOND) * 1000);
}

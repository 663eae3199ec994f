const UNIT_MILLIS = new Map([
  ['ms', 1],
  ['s', 1000],
  ['m', 60_000],
  ['h', 3_600_000],
  ['d', 86_400_000],
]);
/** Far enough for any date, and near enough that sums of such times stay exact. */
const FARTHEST_SECONDS = 1e15;

/** The milliseconds of a length such as `90s`. */
export function readLength(text: string): number | undefined {
  const [, amount, unit = ''] = /^(\d{1,16})([a-z]{1,2})$/.exec(text) ?? ([] as undefined[]);
  const millis = UNIT_MILLIS.get(unit);
  return millis === undefined ? undefined : Number(amount) * millis;
}

/** The epoch seconds of a time such as `1700000000` or `now-5d-12h`. */
export function readTime(text: string, now: number): number | undefined {
  const time = /^-?\d+$/.test(text) ? Number(text) : readRelativeTime(text, now);
  return time !== undefined && Math.abs(time) <= FARTHEST_SECONDS ? time : undefined;
}

function readRelativeTime(text: string, now: number): number | undefined {
  const [base, ...terms] = text.toLowerCase().split(/(?=[+-])/);
  if (base !== 'now') return undefined;
  let offset = 0;
  for (const term of terms) {
    const millis = readLength(term.slice(1));
    if (millis === undefined) return undefined;
    offset += term.startsWith('-') ? -millis : millis;
  }
  return now + Math.trunc(offset / 1000);
}

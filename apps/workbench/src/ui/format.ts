const LOCALE = 'en-GB';
const COUNT = new Intl.NumberFormat(LOCALE);

export function formatCount(count: number): string {
  return COUNT.format(count);
}

/** Such as `1 row` or `2,500 rows`. */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** A share that is not quite nothing or all never reads as 0% or 100%. */
export function formatShare(part: number, whole: number): string {
  const percent = whole === 0 ? 0 : (100 * part) / whole;
  if (percent > 0 && percent < 1) return '<1%';
  return percent > 99 && percent < 100 ? '>99%' : `${Math.round(percent)}%`;
}

export function formatBytes(bytes: number): string {
  const units = ['B', 'kB', 'MB', 'GB', 'TB'];
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), units.length - 1);
  const size = (bytes / 1000 ** power).toLocaleString(LOCALE, { maximumFractionDigits: 1 });
  return `${size} ${units[power]}`;
}

export function formatTime(millis: number): string {
  return new Date(millis).toLocaleString(LOCALE, { dateStyle: 'medium', timeStyle: 'short' });
}

export function formatSeconds(seconds: number): string {
  return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

/** A file's name without its ending, in the characters that recipes and pipelines may have. */
export function plainName(fileName: string): string {
  const stem = fileName.replace(/(?<=.)\.\w{1,8}(?:\.gz)?$/, '').normalize('NFKD');
  const words = stem.replace(/\p{M}/gu, '').match(/\w+/g) ?? ['recipe'];
  return words.join('-').slice(0, 60);
}

export function classes(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}

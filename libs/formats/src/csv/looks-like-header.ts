import { isTypedValue } from './detect/cell-shapes';

/** What the first record of a table is. `possible` is words above words that look the same. */
export type HeaderVerdict = 'header' | 'possible' | 'data';

const MAX_RECORDS = 30;
const MAX_NAME_LENGTH = 200;
const PERIOD = /^(?:19|20)\d\d$|^\d{1,4}[-/.]\d\d?[-/.]\d{1,4}$|[a-z]{3}[- ]\d{2,4}$/i;

/** Whether the first record names the columns of the others. In doubt it does, as in most files. */
export function looksLikeHeader(records: string[][]): boolean {
  return judgeHeader(records) !== 'data';
}

/** Each column votes, by how its first cell differs from the cells below. */
export function judgeHeader(records: readonly (readonly string[])[]): HeaderVerdict {
  const [first = [], ...rest] = records.slice(0, MAX_RECORDS);
  const names = first.map((name) => name.trim());
  // Reports repeat their header on each page, and joined files theirs, with any byte order mark.
  const rows = rest.filter((record) => record.map((cell) => cell.trim()).join() !== names.join());
  if (names.every((name) => name === '')) return 'data';

  let votes = 0;
  names.forEach((name, index) => {
    const cells = rows.map((record) => record.at(index)?.trim() ?? '').filter(Boolean);
    if (name !== '') votes += vote(name, cells);
  });
  if (votes === 0) return 'possible';
  return votes > 0 ? 'header' : 'data';
}

function vote(name: string, cells: readonly string[]): number {
  const holdsFor = (test: (cell: string) => boolean): boolean =>
    cells.length > 0 && cells.filter(test).length >= cells.length * 0.7;

  if (isTypedValue(name)) {
    // Years and dates name the columns of a cross table.
    if (!PERIOD.test(name) || cells.length === 0) return -3;
    return cells.some((cell) => PERIOD.test(cell) && cell.length === name.length) ? -3 : 1;
  }
  if (name.length > MAX_NAME_LENGTH) return -1;
  if (cells.includes(name)) return -2;
  if (holdsFor(isTypedValue)) return 2;
  if (holdsFor(hasDigit)) return hasDigit(name) ? -1 : 1;
  return cells.length > 1 && holdsFor((cell) => caseOf(cell) !== caseOf(name)) ? 1 : 0;
}

function hasDigit(text: string): boolean {
  return /\d/.test(text);
}

function caseOf(text: string): 'lower' | 'upper' | 'mixed' {
  if (text === text.toLowerCase()) return 'lower';
  return text === text.toUpperCase() ? 'upper' : 'mixed';
}

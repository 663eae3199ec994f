import { lazyModule, SECONDS_PER_DAY } from '@drover/values';

import type { PackageParts } from './package-parts';

const numberFormats = lazyModule<typeof import('numfmt')>('numfmt');

const GENERAL = 0;
const LAST_BUILT_IN_FORMAT = 81;
/** These two follow the reader's locale. They are spelled as Wrangler shows them. */
const LOCAL_FORMATS = new Map([
  [14, 'm/d/yy'],
  [22, 'm/d/yy h:mm'],
]);
const ELAPSED_TIME = /\[(?:h+|m+|s+)\]/i;
const ISO_DATE = /^\d{4}-\d\d-\d\d/;
const ISO_TIME = /\d\d:\d\d(?::\d\d(?:\.\d+)?)?/;
const DAY_ZERO = '1899-12-30';
const DAYS_FROM_1900_TO_1904 = 1462;

/** Shows a number of days as a date or a time. */
export interface DateStyle {
  /** For days as the workbook counts them. */
  show(serial: number): string;
  showFrom1900(serial: number): string;
}

/** Days from 1900 for an ISO date, time, or both, by its wall clock. NaN for other text. */
export function serialOfIsoText(text: string): number {
  const time = ISO_TIME.exec(text)?.[0] ?? '00:00';
  const date = ISO_DATE.exec(text)?.[0] ?? (text.startsWith(time) ? DAY_ZERO : '');
  return (Date.parse(`${date}T${time}Z`) - Date.parse(DAY_ZERO)) / (SECONDS_PER_DAY * 1000);
}

/** By the index of a cell's style; `undefined` for one that does not show a date or a time. */
export async function readDateStyles(
  parts: PackageParts,
  part: string,
  countsFrom1904: boolean,
): Promise<(DateStyle | undefined)[]> {
  const patterns = new Map(LOCAL_FORMATS);
  const formatIds: number[] = [];
  let section = '';
  await parts.read(part, {
    open(element, { numFmtId = GENERAL, formatCode = '' }) {
      if (element === 'numFmts' || element === 'cellXfs') section = element;
      if (section === 'numFmts' && element === 'numFmt') patterns.set(Number(numFmtId), formatCode);
      if (section === 'cellXfs' && element === 'xf') formatIds.push(Number(numFmtId));
    },
    close(element) {
      if (element === section) section = '';
    },
  });
  return formatIds.map((id) => dateStyle(patterns.get(id) ?? builtInPattern(id), countsFrom1904));
}

function builtInPattern(id: number): string {
  return id > GENERAL && id <= LAST_BUILT_IN_FORMAT ? numberFormats().getFormatFromId(id) : '';
}

function dateStyle(pattern: string, countsFrom1904: boolean): DateStyle | undefined {
  if (!pattern || !numberFormats().isDateFormat(pattern)) return undefined;
  const shift = countsFrom1904 && !ELAPSED_TIME.test(pattern) ? DAYS_FROM_1900_TO_1904 : 0;
  const showFrom1900 = (serial: number): string =>
    numberFormats().format(pattern, serial, { nbsp: false });
  return { show: (serial) => showFrom1900(serial + shift), showFrom1900 };
}

const SIGNS_AND_SPACES = /^[ ()+-]*/;
const SYMBOL = /^[A-Z]{0,3}\p{Sc}$/u;
const CURRENCY_CODES = new Set(Intl.supportedValuesOf('currency'));

/** Currencies that are written in letters. Ones that read as a size, such as `K`, are left out. */
// prettier-ignore
const CURRENCY_WORDS = new Set([
  'kr', 'Kr', 'zł', 'Kč', 'Ft', 'Fr', 'SFr', 'lei', 'kn', 'TL', 'Rs', 'Rp', 'RM', 'R', 'S/',
  'Ksh', 'руб', 'лв', 'грн', '円', '元', '원', 'đ',
]);

/** The marks around a number, where `#` stands for it. */
const SIGNS = new Map<string, '' | '-'>([
  ['#', ''],
  ['+#', ''],
  ['#+', ''],
  ['-#', '-'],
  ['#-', '-'],
  ['(#)', '-'],
]);

/**
 * The sign that the text around a number gives it; `undefined` unless that text is only spaces,
 * one way of writing a sign, and currencies.
 */
export function signOfAffixes(before: string, after: string): '' | '-' | undefined {
  if (before === '' && after === '') return '';
  const [leading, trailing] = [before, after].map(marksOf);
  if (leading === undefined || trailing === undefined) return undefined;
  return SIGNS.get(`${leading}#${trailing}`);
}

function marksOf(affix: string): string | undefined {
  const start = affix.length - affix.replace(SIGNS_AND_SPACES, '').length;
  let end = affix.length;
  while (end > start && ' ()+-'.includes(affix[end - 1])) end--;

  const currency = affix.slice(start, end);
  if (currency !== '' && !isCurrency(currency)) return undefined;
  return (affix.slice(0, start) + affix.slice(end)).replaceAll(' ', '');
}

function isCurrency(text: string): boolean {
  // Canadian French puts the country after the sign: `$ US`.
  const symbol = text.replace(/^\$ ?([A-Z]{2})$/, '$1$$');
  return (
    SYMBOL.test(symbol) || CURRENCY_CODES.has(text) || CURRENCY_WORDS.has(text.replace(/\.$/, ''))
  );
}

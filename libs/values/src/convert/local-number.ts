import { ValueError } from '../value-error';
import { withAsciiDigits } from './digits';
import { signOfAffixes } from './number-affixes';

/** Gives the number in plain form, such as `-1234.50`, or `undefined` if the text is not one. */
export type LocalNumberReader = (text: string) => string | undefined;

export interface Reading {
  readonly locale: string;
  readonly plain: string;
}

const EXAMPLE = 1234567.89;
const LONGEST_NUMBER = 1000;
const DIRECTION_MARKS = /[\u061c\u200e\u200f]/g;
/** One locale for each way of writing the separators. */
const COMMON_LOCALES = ['en-US', 'de-DE', 'en-IN'];

const readers = new Map<string, LocalNumberReader>();

/**
 * Reads numbers as people write them in a locale (`de-DE` or `de_DE`): grouped, with the local
 * decimal mark, with a currency, and negative by brackets or a minus on either side.
 * Grouping in the wrong place is refused, because it means that the locale is the wrong one.
 */
export function localNumberReader(locale: string): LocalNumberReader {
  const syntax = syntaxOf(canonical(locale));
  return (text) => {
    if (text.length > LONGEST_NUMBER) return undefined;
    const parts: Partial<Record<string, string>> | undefined = syntax.exec(tidied(text))?.groups;
    if (!parts) return undefined;

    const { before = '', whole = '0', fraction, exponent = '', after = '' } = parts;
    const sign = signOfAffixes(before, after);
    if (sign === undefined) return undefined;
    const decimals = fraction === undefined ? '' : `.${fraction}`;
    return sign + whole.replace(/\D/g, '') + decimals + exponent;
  };
}

/** The different numbers that the text can be, each with a common locale that reads it so. */
export function readingsOf(text: string): Reading[] {
  const readings: Reading[] = [];
  for (const locale of COMMON_LOCALES) {
    const read = readers.get(locale) ?? localNumberReader(locale);
    readers.set(locale, read);
    const plain = read(text);
    if (plain === undefined || readings.some((earlier) => earlier.plain === plain)) continue;
    readings.push({ locale, plain });
  }
  return readings;
}

export function exampleNumber(locale: string): string {
  return EXAMPLE.toLocaleString(canonical(locale));
}

function canonical(locale: string): string {
  try {
    const known = Intl.NumberFormat.supportedLocalesOf(locale.replaceAll('_', '-')).at(0);
    if (known !== undefined) return known;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  const hint = "Write a language and a country, such as 'en-US', 'de-DE' or 'fr_FR'.";
  throw new ValueError(`'${locale}' is not a known locale.`, { hint });
}

/** Leaves one spelling each of a digit, a space, an apostrophe and a minus. */
function tidied(text: string): string {
  return withAsciiDigits(text)
    .replace(DIRECTION_MARKS, '')
    .replace(/\s/g, ' ')
    .replace(/[\u2019\u02bc]/g, "'")
    .replace(/[\u2010-\u2014\u2212\uff0d]/g, '-');
}

function syntaxOf(locale: string): RegExp {
  const spellings = [
    new Intl.NumberFormat(locale),
    new Intl.NumberFormat(locale, { numberingSystem: 'latn' }),
    new Intl.NumberFormat(locale, { style: 'currency', currency: 'EUR' }),
  ].map((format) => format.formatToParts(EXAMPLE));
  const partsOf = (type: string): string[] =>
    spellings.flat().flatMap((part) => (part.type === type ? [tidied(part.value)] : []));

  const points = partsOf('decimal');
  const groups = [...partsOf('group'), ' ', "'"].filter((mark) => !points.includes(mark));
  const [point, group] = [points, groups].map((marks) => `[${marks.join('')}]`);
  const groupsInPairs = partsOf('integer').some((digits) => digits.length === 2);

  const thousands = String.raw`[1-9]\d{0,2}(?<mark>${group})\d{3}(?:\k<mark>\d{3})*`;
  const lakhs = String.raw`[1-9]\d?(?:${group}\d{2})+${group}\d{3}`;
  const whole = [thousands, ...(groupsInPairs ? [lakhs] : []), String.raw`\d+`].join('|');
  // Dashes for decimals, as in `12,-`, mean a round amount and not a negative one.
  const decimals = String.raw`${point}(?:(?<fraction>\d+)|-{0,2})`;
  const number = String.raw`(?=${point}?\d)(?<whole>${whole})?(?:${decimals})?`;
  // The dot of `Rs.` or `kr.` belongs to the currency.
  const before = String.raw`\D*?(?<!\p{L}(?=\.))`;
  return new RegExp(
    String.raw`^(?<before>${before})${number}(?<exponent>[eE][+-]?\d+)?(?<after>\D*)$`,
    'u',
  );
}

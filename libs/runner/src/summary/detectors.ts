import { isIPv4 } from 'node:net';

import { isDate, isTime } from '@drover/expressions/functions/date/shapes';
import { isEmail, isIPv6, isUrl } from '@drover/expressions/functions/dq/addresses';
import { hasLuhnDigit, isIsbn10, isIsbn13 } from '@drover/expressions/functions/dq/codes';
import { MONTH_NAMES } from '@drover/values/dates/names';

import { US_POSTAL_CODES, US_STATE_NAMES } from './us-states';

/**
 * Tells whether a whole cell looks like one kind of thing. `has`, `may` and `length` rule most cells
 * out before `test`. The first two give one example of each class of character, with `?` for the rest.
 */
export interface Detector {
  /** As Wrangler's front-end knows it. */
  readonly label: string;
  /** The classes that a match always has. */
  readonly has: string;
  /** The others that it may have. */
  readonly may?: string;
  readonly length: readonly [least: number, most: number];
  readonly test: (text: string) => boolean;
}

const ANYTHING = '0a .-/:@,?';

const AMOUNT = String.raw`(?:\d+|\d{1,3}(?:[,. ]\d{3})+)`;
const CENTS = String.raw`[.,]\d\d`;
/** Without a symbol, only the cents tell money from any other number. */
const CURRENCY = new RegExp(
  String.raw`^-?(?:\p{Sc} ?-?${AMOUNT}(?:${CENTS})?|${AMOUNT}(?:${CENTS}|(?:${CENTS})? ?\p{Sc}))$`,
  'u',
);
const STREET_KINDS =
  'street|st|avenue|ave|road|rd|boulevard|blvd|drive|dr|lane|ln|court|ct|way|place|pl|square|sq|' +
  'terrace|parkway|pkwy|highway|hwy|circle|trail';
const STREET = new RegExp(String.raw`^\d+[a-z]? (?:\S+ ){1,5}(?:${STREET_KINDS})(?:$|[., ])`, 'i');
const MAC = /^[\da-f]{2}([:-])(?:[\da-f]{2}\1){4}[\da-f]{2}$|^(?:[\da-f]{4}\.){2}[\da-f]{4}$/i;
const US_PHONE = /^(?:\+?1[ .-]?)?(?:\(\d{3}\) ?|\d{3}[ .-])\d{3}[ .-]\d{4}$/;

export const DETECTORS: readonly Detector[] = [
  { label: 'Integer', has: '0', may: '-?', length: [1, Infinity], test: like(/^[+-]?\d+$/) },
  { label: 'Text', has: 'a', may: ' ', length: [1, Infinity], test: () => true },
  { label: 'Boolean', has: 'a', length: [2, 5], test: oneOf(['true', 'false', 'yes', 'no']) },
  { label: 'Date', has: '0', may: 'a .-/,', length: [6, 40], test: isWrittenDate },
  { label: 'Time', has: '0:', may: 'a ', length: [4, 20], test: isTime },
  { label: 'Date Time', has: '0:', may: ANYTHING, length: [11, 64], test: isDate },
  { label: 'Month', has: 'a', length: [3, 9], test: oneOf(MONTH_NAMES) },
  { label: 'Month/Year', has: '0/', length: [6, 7], test: like(/^(?:0?[1-9]|1[0-2])\/\d{4}$/) },
  { label: 'Currency', has: '0', may: ' .-,?', length: [2, 32], test: like(CURRENCY) },
  { label: 'Email', has: '@.', may: ANYTHING, length: [6, 254], test: isEmail },
  { label: 'URL', has: 'a.', may: ANYTHING, length: [8, 2048], test: isWebAddress },
  { label: 'IPV4', has: '0.', length: [7, 15], test: isIPv4 },
  { label: 'IPV6', has: ':', may: '0a.', length: [3, 45], test: isIPv6 },
  { label: 'Mac Address', has: '', may: '0a.-:', length: [14, 17], test: like(MAC) },
  { label: 'Gender', has: 'a', length: [1, 6], test: oneOf(['m', 'f', 'male', 'female']) },
  { label: 'IBAN', has: '0a', may: ' ', length: [15, 42], test: isIban },
  { label: 'ISBN', has: '0', may: 'a -', length: [10, 17], test: isIsbn },
  { label: 'Credit Card', has: '0', may: ' -', length: [13, 23], test: isCardNumber },
  { label: 'SSN', has: '0', may: ' -', length: [11, 11], test: like(/^\d{3}([ -])\d\d\1\d{4}$/) },
  { label: 'SSN-spaces', has: '0 ', length: [11, 11], test: like(/^\d{3} \d\d \d{4}$/) },
  { label: 'SSN-dashes', has: '0-', length: [11, 11], test: like(/^\d{3}-\d\d-\d{4}$/) },
  {
    label: 'US State',
    has: 'a',
    may: ' ',
    length: [2, 14],
    test: oneOf([...US_STATE_NAMES, ...US_POSTAL_CODES]),
  },
  { label: 'US Postal Codes', has: 'a', length: [2, 2], test: oneOf(US_POSTAL_CODES) },
  { label: 'Zip Code', has: '0', may: ' -', length: [5, 10], test: like(/^\d{5}(?:[ -]\d{4})?$/) },
  { label: 'ZipCode', has: '0', may: '-', length: [5, 10], test: like(/^\d{5}(?:-\d{4})?$/) },
  { label: 'France Postal Code', has: '0a', may: '-', length: [6, 7], test: like(/^F-?\d{5}$/i) },
  {
    label: 'Canadian Postal Code',
    has: '0a',
    may: ' -',
    length: [6, 7],
    test: like(/^[a-z]\d[a-z][ -]?\d[a-z]\d$/i),
  },
  { label: 'US Phone#Formatted', has: '0', may: ' .-?', length: [12, 17], test: like(US_PHONE) },
  { label: 'Street Address', has: '0a ', may: ANYTHING, length: [6, 200], test: like(STREET) },
];

function like(pattern: RegExp): Detector['test'] {
  return (text) => pattern.test(text);
}

/** In any letter case. */
function oneOf(words: readonly string[]): Detector['test'] {
  return like(new RegExp(`^(?:${words.join('|')})$`, 'i'));
}

/** Digits alone are far more often an id than a date. */
function isWrittenDate(text: string): boolean {
  return /\D/.test(text) && isDate(text);
}

function isWebAddress(text: string): boolean {
  return isUrl(text.startsWith('www.') ? `http://${text}` : text);
}

function isIsbn(text: string): boolean {
  return isIsbn13(text) || isIsbn10(text);
}

function isCardNumber(text: string): boolean {
  if (!/^[2-6]\d{3}(?:[ -]?\d){9,15}$/.test(text)) return false;
  return hasLuhnDigit(text.replace(/[ -]/g, ''));
}

function isIban(text: string): boolean {
  if (!/^[a-z]{2}\d\d(?: ?[a-z\d]){11,30}$/i.test(text)) return false;
  let remainder = 0;
  for (const character of (text.slice(4) + text.slice(0, 4)).replaceAll(' ', '')) {
    const value = parseInt(character, 36);
    remainder = (remainder * (value < 10 ? 10 : 100) + value) % 97;
  }
  return remainder === 1;
}

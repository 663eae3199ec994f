import { javaTrim } from '@drover/values';

import type { FunctionDefinition } from '../../contract';
import { textCheck } from './text-check';

const ISBN_10 = /^(?:\d{9}|\d{1,5}[- ]\d{1,7}[- ]\d{1,6}[- ])[\dX]$/;
const ISBN_13 = /^97[89](?:\d{9}|[- ]\d{1,5}[- ]\d{1,7}[- ]\d{1,6}[- ])\d$/;
const MASTER_PREFIX = String.raw`5[1-5]\d\d|222[1-9]|22[3-9]\d|2[3-6]\d\d|27[01]\d|2720`;

/** `weigh` gets each digit with its place from the right, counted from 0. All zeros do not pass. */
function hasCheckDigit(
  code: string,
  modulus: number,
  weigh: (digit: number, place: number) => number,
): boolean {
  const digits = Array.from(code, (digit) => (digit === 'X' ? 10 : Number(digit))).reverse();
  const total = digits.reduce((sum, digit, place) => sum + weigh(digit, place), 0);
  return total > 0 && total % modulus === 0;
}

function isbnDigits(text: string, shape: RegExp): string {
  const trimmed = javaTrim(text);
  return shape.test(trimmed) ? trimmed.replace(/[- ]/g, '') : '';
}

export function isIsbn10(text: string): boolean {
  const code = isbnDigits(text, ISBN_10);
  return code.length === 10 && hasCheckDigit(code, 11, (digit, place) => digit * (place + 1));
}

export function isIsbn13(text: string): boolean {
  const code = isbnDigits(text, ISBN_13);
  return (
    code.length === 13 &&
    hasCheckDigit(code, 10, (digit, place) => (place % 2 === 0 ? digit : 3 * digit))
  );
}

function luhnWeight(digit: number, place: number): number {
  if (place % 2 === 0) return digit;
  return digit < 5 ? 2 * digit : 2 * digit - 9;
}

export function hasLuhnDigit(digits: string): boolean {
  return hasCheckDigit(digits, 10, luhnWeight);
}

function card(
  name: string,
  description: string,
  shape: RegExp,
  sample: string,
): FunctionDefinition {
  const isCard = (text: string): boolean => {
    const digits = javaTrim(text);
    return shape.test(digits) && hasLuhnDigit(digits);
  };
  const summary = `Whether the trimmed text is ${description}, with no separators, and passes the Luhn check.`;
  return textCheck(name, summary, isCard, [sample, sample.slice(0, -1)]);
}

export const codes = [
  textCheck('isISBN10', 'Whether it is an ISBN-10, unbroken or in four groups.', isIsbn10, [
    '0-8044-2957-X',
    '0804429571',
  ]),
  textCheck('isISBN13', 'Whether it is an ISBN-13, unbroken or in five groups.', isIsbn13, [
    '978-0-306-40615-7',
    '9780306406158',
  ]),
  textCheck(
    'isISBN',
    'Whether it is an ISBN of either length.',
    (s) => isIsbn13(s) || isIsbn10(s),
    ['0306406152', '030640615'],
  ),
  card('isCreditCard', '12 to 19 digits', /^\d{12,19}$/, '4111111111111111'),
  card('isVisa', '13 or 16 digits that start with 4', /^4(?:\d{12}|\d{15})$/, '4111111111111111'),
  card('isVPay', '13 to 19 digits that start with 4', /^4\d{12,18}$/, '4111111111111111'),
  card('isAmex', '15 digits that start with 34 or 37', /^3[47]\d{13}$/, '378282246310005'),
  card(
    'isMaster',
    '16 digits that start with 51-55 or 2221-2720',
    new RegExp(String.raw`^(?:${MASTER_PREFIX})\d{12}$`),
    '5555555555554444',
  ),
  card(
    'isDiner',
    '14 digits that start with 300-305, 3095, 36, 38 or 39',
    /^(?=\d{14}$)(?:30[0-5]|3095|3[689])/,
    '30569309025904',
  ),
  card(
    'isDiscover',
    '16 digits that start with 6011, 644-649 or 65',
    /^(?=\d{16}$)(?:6011|64[4-9]|65)/,
    '6011111111111117',
  ),
];

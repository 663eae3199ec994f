import type { Span } from '@drover/language';
import { BigInteger, Decimal, Double, fitsInt, fitsLong, Float, type Value } from '@drover/values';

import { ExpressionSyntaxError } from './syntax-error';

const INTEGER = /^(0x[\da-f]+|\d+)([lh]?)$/;
const REAL = /^(\d+(?:\.\d+)?(?:e[+-]?\d{1,9})?)([fdb]?)$/;

export function numberLiteral(text: string, span: Span): Value {
  const lowered = text.toLowerCase();
  const integer = INTEGER.exec(lowered);
  if (integer) return integerLiteral(integer[1], integer[2], span);

  const real = REAL.exec(lowered);
  if (!real) {
    const hint = `Reach a column of that name with this.getValue('${text}').`;
    throw new ExpressionSyntaxError(`'${text}' is not a number.`, span, hint);
  }
  const [, digits, suffix] = real;
  if (suffix === 'b') return Decimal.parse(digits);
  return suffix === 'f' ? new Float(Number(digits)) : new Double(Number(digits));
}

function integerLiteral(digits: string, suffix: string, span: Span): Value {
  const isOctal = /^0\d/.test(digits);
  if (isOctal && /[89]/.test(digits)) {
    const message = 'A number that starts with 0 is octal, and has no 8 or 9.';
    throw new ExpressionSyntaxError(message, span, 'Leave out the leading zero.');
  }

  const value = BigInt(isOctal ? `0o${digits}` : digits);
  if (suffix === 'l' && !fitsLong(value)) {
    throw new ExpressionSyntaxError('The number is too big for a long.', span, 'Leave out the L.');
  }
  if (suffix === 'h' || !fitsLong(value)) return new BigInteger(value);
  return suffix === '' && fitsInt(value) ? Number(value) : value;
}

/** Takes the text with its quotes. Most backslashes stay, so that a regex needs no doubling. */
export function stringLiteral(quoted: string): string {
  const [quote] = quoted;
  return quoted.slice(1, -1).replace(/\\(u[\da-fA-F]{4}|[^])/g, (escape, escaped: string) => {
    if (escaped.length > 1) return String.fromCharCode(parseInt(escaped.slice(1), 16));
    return escaped === '\\' || escaped === quote ? escaped : escape;
  });
}

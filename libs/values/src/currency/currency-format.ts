import { type Affixes, type CurrencyStyle, currencyStyleOf } from './currency-style';

export interface AmountReading {
  readonly amount: number;
  /** Where the amount ends in the text. The rest was ignored. */
  readonly end: number;
  /** A grouping mark is not followed by three digits, so it may have been meant as a decimal mark. */
  readonly oddGrouping: boolean;
}

/** From here on a double's exact digits can differ from its shortest ones, which Java shows. */
const LARGE_AMOUNT = 1e12;

/** Java's `NumberFormat.getCurrencyInstance` for one locale. */
export class CurrencyFormat {
  private readonly style: CurrencyStyle;
  private readonly digits: RegExp;

  /** Throws a `ValueError` unless the locale is like `de` or `de_DE`. */
  constructor(locale: string) {
    this.style = currencyStyleOf(locale);
    const { groupMark, decimalMark } = this.style;
    const whole = `((?:[\\d${groupMark}]*\\d)?)`;
    this.digits = new RegExp(`${whole}(?:[${groupMark}]*[${decimalMark}](\\d*))?(E-?\\d+)?`, 'y');
  }

  /** Reads the start of the text. `undefined` when it does not fit. */
  parse(text: string): AmountReading | undefined {
    return (
      this.parseBetween(this.style.positive, 1, text) ??
      this.parseBetween(this.style.negative, -1, text)
    );
  }

  /** Rounds the exact binary value, and a tie to the even digit. */
  format(amount: number): string {
    if (Number.isNaN(amount)) return '\ufffd';
    const [prefix, suffix] =
      amount < 0 || Object.is(amount, -0) ? this.style.negative : this.style.positive;
    return prefix + (Number.isFinite(amount) ? this.digitsOf(Math.abs(amount)) : '∞') + suffix;
  }

  private parseBetween(
    [prefix, suffix]: Affixes,
    sign: number,
    text: string,
  ): AmountReading | undefined {
    if (!text.startsWith(prefix)) return undefined;
    const { digits } = this;
    digits.lastIndex = prefix.length;
    const [, whole = '', fraction = '', exponent = ''] = digits.exec(text) ?? [];
    if ((whole === '' && fraction === '') || !text.startsWith(suffix, digits.lastIndex))
      return undefined;

    const { groupMark } = this.style;
    const lastMark = whole.lastIndexOf(groupMark);
    const size = Number(
      `${lastMark < 0 ? whole : whole.replaceAll(groupMark, '')}.${fraction}${exponent}`,
    );
    return {
      amount: size === 0 ? 0 : sign * size,
      end: digits.lastIndex + suffix.length,
      oddGrouping: lastMark >= 0 && lastMark !== whole.length - 4,
    };
  }

  private digitsOf(size: number): string {
    const { decimals, decimalMark, groupMark } = this.style;
    const rounded = roundHalfEven(size, decimals);
    const wholeEnd = decimals > 0 ? rounded.length - decimals - 1 : rounded.length;

    let text = rounded.slice(0, wholeEnd % 3 || 3);
    for (let at = text.length; at < wholeEnd; at += 3)
      text += groupMark + rounded.slice(at, at + 3);
    return decimals > 0 ? text + decimalMark + rounded.slice(wholeEnd + 1) : text;
  }
}

function roundHalfEven(size: number, decimals: number): string {
  if (size >= LARGE_AMOUNT) {
    const [mantissa, exponent] = size.toExponential().replace('.', '').split('e');
    const wholeLength = Number(exponent) + 1;
    const digits = mantissa.padEnd(wholeLength + decimals, '0');
    if (digits.length === wholeLength + decimals) {
      return decimals > 0 ? `${digits.slice(0, wholeLength)}.${digits.slice(wholeLength)}` : digits;
    }
  }
  // `toFixed` is exact, but takes a tie upward. A tie is an odd number of halves of the last place.
  const upward = size.toFixed(decimals);
  const isTie = (size * 2 ** (decimals + 1)) % 2 === 1;
  const lastDigit = Number(upward.at(-1));
  return isTie && lastDigit % 2 === 1 ? `${upward.slice(0, -1)}${lastDigit - 1}` : upward;
}

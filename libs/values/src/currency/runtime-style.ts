import type { Affixes, CurrencyStyle } from './currency-style';

const EURO_COUNTRIES =
  'AD AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MC ME MT NL PT SI SK SM VA XK';
const DOLLAR_COUNTRIES = 'EC GU PR SV US VI';

/** The code of a national currency starts with that of its country. */
const NATIONAL_CURRENCIES = `
  AED AFN ALL AMD AOA ARS AUD AZN BAM BDT BHD BOB BRL BWP BYN CAD CDF CHF CLP CNY COP CRC CUP CZK
  DKK DOP DZD EGP ETB GBP GEL GHS GTQ HKD HNL HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR
  KRW KWD KZT LAK LBP LKR LYD MAD MDL MKD MMK MNT MOP MUR MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR
  PAB PEN PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SDG SEK SGD SYP THB TND TRY TTD TWD TZS UAH UGX
  UYU UZS VES VND YER ZAR ZMW`;

/** The code for no currency, which is shown as `¤`. */
const NO_CURRENCY = 'XXX';

const DIGIT_PARTS = ['integer', 'group', 'decimal', 'fraction'];

/** The style of the runtime's locale data, with the plainer spaces and signs that Java 8 uses. */
export function runtimeStyle(language: string, country: string): CurrencyStyle {
  const options = {
    style: 'currency',
    currency: currencyOf(country),
    numberingSystem: 'latn',
  } as const;
  const format = new Intl.NumberFormat([`${language}-${country}`, 'en'], options);
  const parts = format.formatToParts(1_234_567);
  const mark = (type: string): string | undefined =>
    parts.find((part) => part.type === type)?.value;

  const groupMark = mark('group')?.replace('\u202f', '\u00a0') ?? ',';
  return {
    positive: affixesOf(parts),
    negative: affixesOf(format.formatToParts(-1)),
    groupMark,
    decimalMark: mark('decimal') ?? (groupMark === ',' ? '.' : ','),
    decimals: mark('fraction')?.length ?? 0,
  };
}

function currencyOf(country: string): string {
  if (EURO_COUNTRIES.split(' ').includes(country)) return 'EUR';
  if (DOLLAR_COUNTRIES.split(' ').includes(country)) return 'USD';
  return NATIONAL_CURRENCIES.split(/\s+/).find((code) => code.startsWith(country)) ?? NO_CURRENCY;
}

function affixesOf(parts: readonly Intl.NumberFormatPart[]): Affixes {
  const isDigits = ({ type }: Intl.NumberFormatPart): boolean => DIGIT_PARTS.includes(type);
  const before = parts.slice(0, parts.findIndex(isDigits));
  const after = parts.slice(parts.findLastIndex(isDigits) + 1);
  return [plainText(before), plainText(after)];
}

function plainText(parts: readonly Intl.NumberFormatPart[]): string {
  const text = parts.map(({ value }) => value).join('');
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/\s/g, ' ')
    .replace('\u2212', '-');
}

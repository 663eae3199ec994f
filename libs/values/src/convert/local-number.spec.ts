import fc from 'fast-check';

import { localNumberReader, readingsOf } from './local-number';

test.each([
  ['de-DE', '1.234,56', '1234.56'],
  ['de_DE', ' 1.234 ', '1234'],
  ['de-DE', '1\u00a0234\u00a0567,5\u00a0€', '1234567.5'],
  ['de-DE', '12,-', '12'],
  ['de-DE', '12,50-', '-12.50'],
  ['de-DE', '1,5E+03', '1.5E+03'],
  ['de-CH', "CHF 1'234.50", '1234.50'],
  ['de-CH', 'Fr. 1’234.–', '1234'],
  ['fr-FR', '\u22121\u202f234,5 EUR', '-1234.5'],
  ['fr-CA', '12,50 $ US', '12.50'],
  ['en-US', '($1,200.00)', '-1200.00'],
  ['en-US', '$(1,200)', '-1200'],
  ['en-US', '-$.50', '-0.50'],
  ['en-US', '$5 USD', '5'],
  ['en-IN', 'Rs.12,34,567.8', '1234567.8'],
  ['en-IN', '₹1,234,567', '1234567'],
  ['pt-BR', 'R$ -1.234,00', '-1234.00'],
  ['da-DK', '1.234,50 kr.', '1234.50'],
  ['ar-EG', '١٬٢٣٤٫٥', '1234.5'],
])('%s reads %j as %s', (locale, text, plain) => {
  expect(localNumberReader(locale)(text)).toBe(plain);
});

test.each([
  ['de-DE', '1.5'],
  ['de-DE', '0.123'],
  ['de-DE', '1,234.56'],
  ['de-DE', '1.234 567'],
  ['en-US', '1,23'],
  ['en-US', '1234,567'],
  ['en-US', '12,34,567'],
  ['en-US', ',123'],
  ['en-US', '12 34'],
  ['en-US', '(-5)'],
  ['en-US', '-5-'],
  ['en-US', '(5'],
  ['en-US', '12K'],
  ['en-US', '12%'],
  ['en-US', '12 LBS'],
  ['en-US', '$'],
  ['fr-FR', '1.234'],
])('%s refuses %j', (locale, text) => {
  expect(localNumberReader(locale)(text)).toBeUndefined();
});

test.each(['xx-YY', 'German (Germany)', ''])('%j is not a locale', (locale) => {
  expect(() => localNumberReader(locale)).toThrow('is not a known locale');
});

test.each(['en-US', 'de-DE', 'de-AT', 'de-CH', 'fr-FR', 'es-ES', 'sv-SE', 'hi-IN', 'he-IL', 'fa'])(
  'reads back what Intl writes for %s',
  (locale) => {
    const read = localNumberReader(locale);
    const formats = [
      new Intl.NumberFormat(locale),
      new Intl.NumberFormat(locale, { style: 'currency', currency: 'EUR' }),
      new Intl.NumberFormat(locale, {
        style: 'currency',
        currency: 'EUR',
        currencySign: 'accounting',
      }),
    ];
    fc.assert(
      fc.property(fc.integer(), fc.constantFrom(...formats), (cents, format) => {
        expect(Number(read(format.format(cents / 100)))).toBe(cents / 100);
      }),
    );
  },
);

test('lists each different reading of a text', () => {
  expect(readingsOf('1,234')).toEqual([
    { locale: 'en-US', plain: '1234' },
    { locale: 'de-DE', plain: '1.234' },
  ]);
  expect(readingsOf('n/a')).toEqual([]);
});

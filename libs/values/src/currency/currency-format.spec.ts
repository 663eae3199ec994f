import { ValueError } from '../value-error';
import { CurrencyFormat } from './currency-format';

test.each([
  ['en_US', '($1,234.50)'],
  ['en_AU', '-$1,234.50'],
  ['en_IE', '-€1,234.50'],
  ['es_ES', '-1.234,50 €'],
  ['fr_FR', '-1\u00a0234,50 €'],
  ['it_IT', '-€ 1.234,50'],
  ['pt_BR', '-R$ 1.234,50'],
  ['de', '-1.234,50 €'],
  ['sv_SE', '-1\u00a0234,50 kr'],
  ['en_IN', '-₹1,234.50'],
  ['xx_YY', '-¤1,234.50'],
])('writes and reads a loss in %s', (locale, text) => {
  const format = new CurrencyFormat(locale);
  expect(format.format(-1234.5)).toBe(text);
  expect(format.parse(text)).toEqual({ amount: -1234.5, end: text.length, oddGrouping: false });
});

test.each([
  ['en_US', 0.125, '$0.12'],
  ['en_US', 0.375, '$0.38'],
  ['en_US', 999.995, '$1,000.00'],
  ['en_US', -0.001, '($0.00)'],
  ['en_US', 1e22, '$10,000,000,000,000,000,000,000.00'],
  ['ja_JP', 1234.5, '￥1,234'],
  ['ja_JP', 9.5, '￥10'],
])('rounds in %s %d to %s', (locale, amount, text) => {
  expect(new CurrencyFormat(locale).format(amount)).toBe(text);
});

test.each([
  ['$1,2,3', 123],
  ['$.5', 0.5],
  ['$5, or so', 5],
  ['-$5', undefined],
  ['$-5', undefined],
  ['$ 5', undefined],
  ['($5', undefined],
  ['$', undefined],
])('reads %s as %s', (text, amount) => {
  expect(new CurrencyFormat('en_US').parse(text)?.amount).toBe(amount);
});

test.each(['english', 'en-US', 'EN_us', ''])('refuses the locale "%s"', (locale) => {
  expect(() => new CurrencyFormat(locale)).toThrow(ValueError);
});

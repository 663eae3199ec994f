import fc from 'fast-check';

import { Decimal, Double, textOf, ValueError } from '..';
import {
  converterTo,
  decimalFromBytes,
  numberToBytes,
  parseJavaDouble,
  parseJavaFloat,
  parseJavaInt,
  parseJavaLong,
} from '.';

describe('whole numbers', () => {
  test('every long reads back from its text', () => {
    const longs = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n });
    fc.assert(fc.property(longs, (long) => parseJavaLong(String(long)) === long));
  });

  test.each([
    ['-0', 0],
    ['+0000000000000000000000012', 12],
    ['٤٢', 42],
    ['-2147483648', -2147483648],
  ])('%j is %d', (text, value) => expect(parseJavaInt(text)).toBe(value));

  test.each(['', '-', ' 1', '1.0', '1e3', '0x1F', '2147483648'])('%j is no int', (text) => {
    expect(() => parseJavaInt(text)).toThrow(ValueError);
  });
});

describe('floating-point numbers', () => {
  test('the quick path agrees with the general one', () => {
    const plain = fc.stringMatching(/^-?\d{1,9}(\.\d{0,9})?$/);
    fc.assert(fc.property(plain, (text) => Object.is(parseJavaDouble(text), Number(text))));
  });

  test.each([
    [' .5\n', 0.5],
    ['5.f', 5],
    ['1E3d', 1000],
    ['-Infinity', -Infinity],
    ['+NaN', NaN],
    ['0x1.8p1', 3],
    ['-0x.1P-9999999999', -0],
  ])('%j is %d', (text, value) => expect(parseJavaDouble(text)).toBe(value));

  test.each(['', '.', '-', '1,5', '1e', 'nan', '0x10', '1_000'])('%j is no double', (text) => {
    expect(() => parseJavaDouble(text)).toThrow(ValueError);
  });

  test('a float is rounded once', () => {
    expect(parseJavaFloat('16777217')).toBe(16777216);
    expect(parseJavaFloat('16777217.0000000000001')).toBe(16777218);
    expect(parseJavaFloat('-16777218.9999999999999')).toBe(-16777218);
  });
});

describe('bytes', () => {
  test.each([
    ['1.27', '000000027f'],
    ['1.28', '000000020080'],
    ['-1.28', '0000000280'],
    ['0', '0000000000'],
    ['1E+3', 'fffffffd01'],
  ])('the decimal %s is %s', (text, hex) => {
    expect(numberToBytes(Decimal.parse(text)).toString('hex')).toBe(hex);
    expect(decimalFromBytes(Buffer.from(hex, 'hex')).toString()).toBe(text);
  });

  test.each(['short', 'int', 'long', 'float', 'double', 'decimal'] as const)(
    'a %s comes back from its bytes',
    (type) => {
      const [toType, toBytes] = [converterTo(type), converterTo('bytes')];
      fc.assert(
        fc.property(fc.integer({ min: -32768, max: 32767 }), (whole) => {
          const number = toType(whole)!;
          expect(textOf(toType(toBytes(number))!)).toBe(textOf(number));
        }),
      );
    },
  );
});

test.each([new Double(NaN), new Double(2 ** 63), Decimal.parse('1e999999999')])(
  '%s is no long',
  (number) => expect(() => converterTo('long')(number)).toThrow(ValueError),
);

test('a huge exponent is refused, not worked out', () => {
  expect(() => converterTo('decimal', { scale: 2 })('1e999999999')).toThrow(ValueError);
});

import fc from 'fast-check';

import {
  calendarDateOf,
  caseKey,
  Double,
  epochDayOf,
  Float,
  LocalDateTime,
  parseJson,
  textOf,
  Timestamp,
  UTC,
  writeJson,
} from '.';

test.each([
  [new Double(3), '3.0'],
  [new Double(-0), '-0.0'],
  [new Double(0.001), '0.001'],
  [new Double(0.00099), '9.9E-4'],
  [new Double(1e7), '1.0E7'],
  [new Double(Number.MIN_VALUE), '4.9E-324'],
  [new Double(-Infinity), '-Infinity'],
  [new Float(0.1), '0.1'],
  [new Float(16_777_216), '1.6777216E7'],
  [new Float(1e-45), '1.4E-45'],
  [new LocalDateTime(0, 120_000_000), '1970-01-01T00:00:00.120'],
  [new LocalDateTime(-719_529, 1000), '-0001-12-31T00:00:00.000001'],
  [new Timestamp(-60, 0, UTC), '1969-12-31T23:59Z[UTC]'],
  [new Timestamp(0, 0, { id: '+05:30', offsetAt: () => 19_800 }), '1970-01-01T05:30+05:30'],
])('%p is written %s', (value, text) => {
  expect(textOf(value)).toBe(text);
});

test('the text of a float or a double reads back as the same number', () => {
  fc.assert(
    fc.property(fc.double(), (value) => Object.is(Number(textOf(new Double(value))), value)),
  );
  fc.assert(
    fc.property(fc.float(), (value) =>
      Object.is(Math.fround(Number(textOf(new Float(value)))), value),
    ),
  );
});

test("the calendar agrees with JavaScript's", () => {
  fc.assert(
    fc.property(fc.integer({ min: -1e7, max: 1e7 }), (epochDay) => {
      const date = new Date(epochDay * 86_400_000);
      const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
      expect(calendarDateOf(epochDay)).toEqual({ year, month, day });
      expect(epochDayOf(year, month, day)).toBe(epochDay);
    }),
    { numRuns: 3000 },
  );
});

test('JSON is written back as it was read', () => {
  fc.assert(fc.property(fc.json(), (json) => writeJson(parseJson(json)) === json));
  expect(writeJson(parseJson('{"2": 1e3, "1": 0.10, "2": 5}'))).toBe('{"2":5,"1":0.10}');
});

test('JSON is read as leniently as Gson reads it', () => {
  expect(writeJson(parseJson("{a = 'x'; b: [1,,TRUE], /* note */ c: 007}"))).toBe(
    '{"a":"x","b":[1,null,true],"c":"007"}',
  );
});

test.each(['', '{"a"', '{"a":1,}', '[1] 2', '"\\x"', '['.repeat(200_000)])(
  'malformed JSON %# is refused',
  (text) => {
    expect(() => parseJson(text)).toThrow(/It is not JSON/);
  },
);

test('case is ignored one character at a time, as in Java', () => {
  expect(caseKey('ΟΔΟΣ')).toBe(caseKey('οδος'));
  expect(caseKey('Straße')).not.toBe(caseKey('STRASSE'));
});

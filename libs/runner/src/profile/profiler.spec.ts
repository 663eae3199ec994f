import { Row } from '@drover/engine';
import { Double, epochDayOf, LocalDate, LocalTime, type Value } from '@drover/values';
import fc from 'fast-check';

import { DistinctSketch } from './distinct-sketch';
import { Histogram } from './histogram';
import { Profiler } from './profiler';
import { ValueCounts } from './value-counts';

function profileOf(values: (Value | undefined)[], bins = 20) {
  const profiler = new Profiler();
  for (const value of values) profiler.write(Row.of(value === undefined ? [] : [['a', value]]));
  return profiler.result({ topValues: 3, bins }).columns[0];
}

test('tells null, empty and absent apart', () => {
  expect(profileOf([undefined, null, null, '', 'x', 7])).toMatchObject({
    types: { String: 2, Int: 1 },
    nullCount: 2,
    emptyCount: 1,
    absentCount: 1,
    distinctCount: 3,
  });
  expect(profileOf([null])).toMatchObject({ range: undefined, histogram: [] });
});

test('keeps every digit of a range, and leaves NaN out of it', () => {
  const values = [9007199254740992n, 9007199254740993n, '-0.10', new Double(NaN)];
  const range = { scale: 'number', count: 3, min: '-0.10', max: '9007199254740993' };
  expect(profileOf(values).range).toEqual(range);
});

test('puts dates into bins of whole days, and times into hours', () => {
  const days = [1, 2, 2].map((day) => new LocalDate(epochDayOf(2020, 1, day)));
  expect(profileOf(days)).toMatchObject({
    range: { scale: 'date', min: '2020-01-01', max: '2020-01-02' },
    histogram: [
      { from: '2020-01-01', to: '2020-01-02', count: 1 },
      { from: '2020-01-02', to: '2020-01-03', count: 2 },
    ],
  });
  const times = [22, 23].map((hour) => new LocalTime(hour * 3600e9));
  expect(profileOf(times).histogram.at(-1)).toEqual({ from: '23:00', to: '24:00', count: 1 });
});

test('tells long values apart, and shows their start', () => {
  const start = 'x'.repeat(100);
  expect(profileOf([`${start}a`, `${start}b`, `${start}b`]).topValues).toEqual([
    { value: start, count: 2, truncated: true },
    { value: start, count: 1, truncated: true },
  ]);
});

test('shares its memory among columns, and says when it leaves some out', () => {
  const profiler = new Profiler();
  profiler.write(Row.of(Array.from({ length: 1001 }, (_, index) => [`c${index}`, 1])));
  const { columns, exactUpTo, warnings } = profiler.result({ topValues: 1, bins: 2 });
  expect([columns.length, exactUpTo, warnings]).toMatchObject([
    1000,
    1000,
    [{ code: 'too-many-columns' }],
  ]);
});

test('a histogram counts each number in the bin whose edges hold it', () => {
  const cents = fc.integer({ min: -99_999, max: 99_999 }).map((each) => each / 100);
  const lists = [cents, fc.integer(), fc.double({ min: -1e15, max: 1e15, noNaN: true })].map(
    (each) => fc.array(each, { minLength: 1 }),
  );
  fc.assert(
    fc.property(fc.oneof(...lists), fc.integer({ min: 2, max: 100 }), (numbers, most) => {
      const histogram = new Histogram();
      numbers.forEach((number) => histogram.add(number));
      const bins = histogram.bins(most);
      expect(bins.length).toBeLessThanOrEqual(most);
      expect(bins.reduce((sum, { count }) => sum + count, 0)).toBe(numbers.length);
      for (const { from, to, count } of bins) {
        expect(numbers.filter((each) => each === from || (each > from && each < to))).toHaveLength(
          count,
        );
      }
    }),
    { numRuns: 500 },
  );
});

test('a histogram spans all doubles', () => {
  const histogram = new Histogram();
  for (const number of [Number.MIN_VALUE, Number.MAX_VALUE, -Number.MAX_VALUE])
    histogram.add(number);
  expect(histogram.bins(2)).toEqual([
    { from: -Number.MAX_VALUE, to: 0, count: 1 },
    { from: 0, to: Number.MAX_VALUE, count: 2 },
  ]);
});

test('a frequent value is found, even if it first comes after the counts are full', () => {
  const counts = new ValueCounts();
  for (let index = 0; index < 20_000; index++) {
    counts.add(index > 10_000 && index % 10 === 0 ? 'late' : `only ${index}`, 100);
  }
  const [top, second] = counts.top(2);
  expect([counts.isExact, top.value, second.count]).toEqual([false, 'late', 1]);
  expect(top.count).toBeGreaterThan(900);
  expect(top.count).toBeLessThanOrEqual(999);
});

test.each([1000, 45_000, 400_000])('the sketch is within 3%% of %d', (count) => {
  const sketch = new DistinctSketch();
  for (let index = 0; index < 2 * count; index++) sketch.add(String(index % count));
  expect(Math.abs(sketch.estimate() / count - 1)).toBeLessThan(0.03);
});

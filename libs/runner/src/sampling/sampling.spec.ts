import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';

import { builtInCatalog } from '@drover/directives';
import { Recipe, Row } from '@drover/engine';
import type { ByteSource } from '@drover/formats/input/byte-source';
import type { Cut } from '@drover/formats/input/input-options';
import { entriesOfList } from '@drover/language';
import {
  Decimal,
  Double,
  Float,
  JsonScalar,
  kindOf,
  List,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MapValue,
  parseJson,
  textOf,
  Timestamp,
  UTC,
  type Value,
} from '@drover/values';
import fc from 'fast-check';

import { isolatedHost } from '../hosts/isolated-host';
import { drawOptionsFor, drawSample, runDrawnSample, runFirstRows, type Sampling } from '.';
import { Lottery } from './lottery';
import { packValues, unpackRows } from './packed-rows';

const PARSE = "parse-as-csv :body ',' true";

const csv = (count: number, end = '\n') =>
  ['n,é', ...Array.from({ length: count }, (_, index) => `${index + 1},é`)].join(end);

async function sample(
  file: string | Buffer,
  sampling: Sampling,
  { steps = [PARSE], cut = { by: 'content' } as Cut, pieceSize = 1 << 16 } = {},
) {
  const bytes = Buffer.from(file);
  const pieces = Array.from({ length: Math.ceil(bytes.length / pieceSize) }, (_, index) =>
    bytes.subarray(index * pieceSize, (index + 1) * pieceSize),
  );
  const source: ByteSource = { size: bytes.length, read: () => Readable.from(pieces) };
  const recipe = new Recipe(entriesOfList(steps), builtInCatalog);
  const rows: { n: number; line: number }[] = [];
  const sink = {
    write: (row: Row) => void rows.push({ n: Number(row.get('n')), line: row.line }),
    reject: () => undefined,
  };
  const options = { host: isolatedHost, read: { column: 'body', cut } };
  const report =
    sampling.method === 'first'
      ? await runFirstRows(recipe, source, sink, { ...options, sampling })
      : await runDrawnSample(
          recipe,
          () => drawSample(source, drawOptionsFor(recipe, options.read, sampling)),
          sink,
          options,
        );
  return { ...report, numbers: rows.map(({ n }) => n), lines: rows.map(({ line }) => line) };
}

test.each([
  [0, 0, false],
  [3, 2, false],
  [4, 3, true],
  [5, 3, true],
])('the first %i of a header and three rows are %i rows', async (limit, count, complete) => {
  const { numbers, sampling } = await sample(csv(3), { method: 'first', limit });
  expect([numbers.length, sampling.complete]).toEqual([count, complete]);
});

test('damage beyond the first rows does not fail them', async () => {
  const packed = gzipSync(csv(200_000));
  const cutShort = packed.subarray(0, packed.length - 100);
  expect((await sample(cutShort, { method: 'first', limit: 3 })).numbers).toEqual([1, 2]);
});

test('a sample depends on the seed, and not on how the bytes arrive', async () => {
  const methods = fc.constantFrom('reservoir' as const, 'bernoulli' as const);
  await fc.assert(
    fc.asyncProperty(
      methods,
      fc.maxSafeInteger(),
      fc.integer({ min: 50, max: 5000 }),
      async (method, seed, pieceSize) => {
        const sampling = { method, seed, limit: 21 };
        const { numbers, lines } = await sample(csv(20_000), sampling, { pieceSize });
        expect(numbers).toEqual((await sample(gzipSync(csv(20_000)), sampling)).numbers);
        expect(numbers).toEqual(numbers.toSorted((first, second) => first - second));
        expect(lines).toEqual(numbers.map((n) => n + 1));
      },
    ),
    { numRuns: 10 },
  );
});

test.each([
  ['the reader finds it', '\n', {}],
  ['a later step parses', '\n', { steps: ['trim :body', PARSE] }],
  ['a pattern cuts the rows', ';;', { cut: { by: 'pattern', pattern: ';;' } as Cut }],
])('the header is kept, and counts as one row, when %s', async (_title, end, options) => {
  const { numbers, sampling } = await sample(
    csv(500, end),
    { method: 'reservoir', seed: 7, limit: 11 },
    options,
  );
  expect(numbers.filter(Number.isInteger)).toHaveLength(10);
  expect(sampling.totalRows).toBe(500);
});

test('a record over several lines is drawn whole', async () => {
  const file = `n,note\n${Array.from({ length: 50 }, (_, index) => `${index},"a\nb"\n`).join('')}`;
  const { numbers, lines } = await sample(file, { method: 'reservoir', seed: 1, limit: 6 });
  expect(lines).toEqual(numbers.map((n) => 2 * n + 2));
  expect(lines).toHaveLength(5);
});

test.each(['reservoir', 'bernoulli'] as const)('%s takes all of a small file', async (method) => {
  const { numbers, sampling } = await sample(csv(3), { method, seed: 1, limit: 100 });
  expect([numbers, sampling.complete]).toEqual([[1, 2, 3], true]);
});

test('a fraction takes about that share, and a limit below it is pointed out', async () => {
  const sampling = { method: 'bernoulli', seed: 3, fraction: 0.1, limit: 5000 } as const;
  const free = await sample(csv(10_000), sampling);
  expect(Math.abs(free.numbers.length - 1000)).toBeLessThan(100);
  expect(free.warnings).toEqual([]);

  const capped = await sample(csv(10_000), { ...sampling, limit: 101 });
  expect(capped.numbers).toHaveLength(100);
  expect(capped.numbers.at(-1)).toBeGreaterThan(9000);
  expect(capped.warnings).toMatchObject([{ code: 'sample-cut' }]);
});

test('each item wins about as often as any other', () => {
  const wins = new Array<number>(40).fill(0);
  for (let seed = -2000; seed < 2000; seed++) {
    const lottery = new Lottery<number>(4, seed);
    for (const item of wins.keys()) if (lottery.draw()) lottery.enter(item);
    for (const item of lottery.winners()) wins[item]++;
  }
  expect(wins.filter((count) => Math.abs(count - 400) > 75)).toEqual([]);
});

test('typed rows come back from packing as they were', () => {
  const values: Value[] = [
    ...[null, 'é', true, 7, 2n ** 60n, Buffer.from([0, 255])],
    ...[new Float(1.5), new Double(NaN), Decimal.parse('1.50')],
    ...[new LocalDate(9), new LocalTime(9), new LocalDateTime(9, 8), new Timestamp(9, 8, UTC)],
    new List([new MapValue([[1, new LocalDate(2)]])]),
    parseJson('{"a":[1.0]}') as Value,
    new JsonScalar('x'),
  ];
  const row = Row.of(
    values.map((value, index) => [`c${index}`, value]),
    12,
  );
  const [back] = (unpackRows(packValues([row])) as { rows: Row[] }).rows;
  const shown = (each: Row) => each.entries().map(([, value]) => [kindOf(value), textOf(value)]);
  expect([back.line, shown(back)]).toEqual([12, shown(row)]);
  expect(back.get('c5')).toEqual(row.get('c5'));
});

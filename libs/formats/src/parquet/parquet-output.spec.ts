import { inspect } from 'node:util';

import {
  Decimal,
  Double,
  Float,
  List,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Timestamp,
  UTC,
  type Value,
} from '@drover/values';
import fc from 'fast-check';

import { readWithDuckDb } from '../../../../test/support/duckdb';
import { readParquetRows, writeRows } from '../../../../test/support/typed-files';
import { parquet } from './parquet-output';

const decimal = (text: string): Decimal => Decimal.parse(text);
const OSLO = { id: 'Europe/Oslo', offsetAt: () => 3600 };
const WIDE = `-${'9'.repeat(36)}.01`;

type Case = [values: Value[], type: string, texts: string[], warning?: string];

const CASES: Case[] = [
  [['é😀', ''], 'VARCHAR', ['é😀', '']],
  [[true, false], 'BOOLEAN', ['true', 'false']],
  [[-1], 'INTEGER', ['-1']],
  [[1, 2n ** 63n - 1n], 'BIGINT', ['1', '9223372036854775807']],
  [[new Float(0.1)], 'FLOAT', ['0.1']],
  [[1, 2n, new Float(0.5), new Double(-0)], 'DOUBLE', ['1.0', '2.0', '0.5', '-0.0']],
  [[decimal('1.5'), decimal('-0.125'), 1000], 'DECIMAL(7,3)', ['1.500', '-0.125', '1000.000']],
  [[decimal(WIDE), decimal('1E+3')], 'DECIMAL(38,2)', [WIDE, '1000.00']],
  [[new LocalDate(-1)], 'DATE', ['1969-12-31']],
  [[new LocalTime(1000)], 'TIME', ['00:00:00.000001']],
  [[new LocalDateTime(-1, 1000)], 'TIMESTAMP', ['1969-12-31 00:00:00.000001']],
  [[new LocalDateTime(0, 1)], 'TIMESTAMP_NS', ['1970-01-01 00:00:00.000000001']],
  [[new Timestamp(1, 0, UTC)], 'TIMESTAMP WITH TIME ZONE', ['1970-01-01 00:00:01+00']],
  [[Buffer.of(0xff, 0)], 'BLOB', ['\\xFF\\x00']],
  [[new List([decimal('1.10'), 'a'])], 'JSON', ['[1.10,"a"]']],
  [
    [new Timestamp(0, 0, OSLO)],
    'TIMESTAMP WITH TIME ZONE',
    ['1970-01-01 00:00:00+00'],
    'zone-not-kept',
  ],
  [
    [1, new Timestamp(0, 0, OSLO)],
    'VARCHAR',
    ['1', '1970-01-01T01:00+01:00[Europe/Oslo]'],
    'mixed-types',
  ],
  [[2n ** 53n + 1n, new Double(0.5)], 'VARCHAR', ['9007199254740993', '0.5'], 'mixed-types'],
  [[decimal('0.1'), new Double(0.1)], 'VARCHAR', ['0.1', '0.1'], 'mixed-types'],
  [[decimal('1E+40')], 'VARCHAR', ['1E+40'], 'number-as-text'],
  [
    [new LocalDateTime(200_000, 1)],
    'VARCHAR',
    ['2517-08-01T00:00:00.000000001'],
    'nanoseconds-as-text',
  ],
  [['\uD800'], 'VARCHAR', ['\uFFFD'], 'broken-character'],
];

describe('Parquet output', () => {
  it.each(CASES)('case %#: DuckDB reads every value', async (...[values, type, texts, warning]) => {
    const rows = [null, ...values].map((v) => ({ v }));
    const { bytes, warnings } = await writeRows(parquet, rows, { batchSize: 1 });
    expect(await readWithDuckDb(bytes)).toEqual({
      types: [['v', type]],
      rows: [null, ...texts].map((text) => [text]),
    });
    expect(warnings).toEqual(warning ? [warning] : []);
  });

  it('keeps a column that appears after the first row group', async () => {
    const early = Array.from({ length: 100_001 }, (_, id) => ({ id }));
    const { bytes } = await writeRows(parquet, [...early, { 'la.te': true, id: 2n ** 40n }]);
    const { rows } = await readParquetRows(bytes);
    expect(rows).toHaveLength(100_002);
    expect(rows[0]).toEqual({ id: 0n, 'la.te': null });
    expect(rows.at(-1)).toEqual({ id: 2n ** 40n, 'la.te': true });
  });

  it('writes the chosen columns, in their order', async () => {
    const { bytes, warnings } = await writeRows(parquet, [{ a: 1, b: 2 }], { columns: ['c', 'a'] });
    const { rows } = await readParquetRows(bytes);
    expect(rows.map(Object.entries)).toEqual([Object.entries({ c: null, a: 1 })]);
    expect(warnings).toEqual(['column-left-out']);
  });

  it('gives a file without rows the expected columns', async () => {
    const { bytes } = await writeRows(parquet, [], { expected: ['a'] });
    expect(await readWithDuckDb(bytes)).toEqual({ types: [['a', 'VARCHAR']], rows: [] });
  });

  it('refuses rows without columns, which it could not count', async () => {
    await expect(writeRows(parquet, [{}])).rejects.toMatchObject({ code: 'no-columns' });
  });

  it('reads back what it wrote, and writes the same bytes for any batch size', async () => {
    const day = fc.integer({ min: -100_000, max: 100_000 });
    const nanoOfDay = fc.integer({ min: 0, max: 86_400e9 - 1 });
    const columns = {
      text: fc.string({ unit: 'binary' }),
      flag: fc.boolean(),
      int: fc.integer(),
      long: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
      float: fc.float().map((value) => new Float(value)),
      double: fc.double().map((value) => new Double(value)),
      decimal: fc.bigInt(-(10n ** 37n), 10n ** 37n).map((digits) => decimal(`${digits}E-4`)),
      bytes: fc.uint8Array().map((bytes) => Buffer.from(bytes)),
      date: day.map((value) => new LocalDate(value)),
      time: nanoOfDay.map((value) => new LocalTime(value)),
      datetime: fc.tuple(day, nanoOfDay).map((parts) => new LocalDateTime(...parts)),
      timestamp: fc
        .tuple(fc.integer(), fc.nat(1e9 - 1))
        .map((parts) => new Timestamp(...parts, UTC)),
    };
    const anyRows = fc.array(fc.record(columns, { requiredKeys: ['int'] }), { maxLength: 40 });
    const filled = (row: object): Map<string, string> =>
      new Map(
        Object.entries(row as Record<string, Value>)
          .filter(([, value]) => value !== null)
          .map(([name, value]) => [
            name,
            inspect(value instanceof Decimal ? String(value) : value),
          ]),
      );

    await fc.assert(
      fc.asyncProperty(anyRows, fc.integer({ min: 1, max: 9 }), async (rows, batchSize) => {
        const { bytes, warnings } = await writeRows(parquet, rows, { batchSize });
        expect((await readParquetRows(bytes)).rows.map(filled)).toEqual(rows.map(filled));
        expect(bytes.equals((await writeRows(parquet, rows)).bytes)).toBe(true);
        expect(warnings).toEqual([]);
      }),
      { numRuns: 40 },
    );
  });
});

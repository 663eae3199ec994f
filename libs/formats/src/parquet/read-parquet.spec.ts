import { kindOf, storedTextOf, type Value } from '@drover/values';
import fc from 'fast-check';
import { parquetWriteBuffer } from 'hyparquet-writer';

import { parquetOfQuery } from '../../../../test/support/duckdb';
import { runRecipe } from '../../../../test/support/run-recipe';
import { readParquetRows } from '../../../../test/support/typed-files';
import { sourceOfBytes } from '../input/byte-source';
import { InputError } from '../input/input-error';
import { readParquet } from './read-parquet';

const MANY_ROWS = `SELECT i::INT AS id, CASE WHEN i % 3 > 0 THEN 'é' || i % 7 END AS word,
  'row ' || i AS label, range(i % 4) AS items FROM range(5000) t(i)`;

function shown(value: Value): string | null {
  return value === null ? null : `${kindOf(value)} ${storedTextOf(value)}`;
}

describe('readParquet', () => {
  it.each([
    ['true', 'boolean true'],
    ['(-128)::TINYINT', 'int -128'],
    ['65535::USMALLINT', 'int 65535'],
    ['(-2147483648)::INT', 'int -2147483648'],
    ['4294967295::UINTEGER', 'long 4294967295'],
    ['9223372036854775807::BIGINT', 'long 9223372036854775807'],
    ['18446744073709551615::UBIGINT', 'decimal 18446744073709551615'],
    ['0.1::FLOAT', 'float 0.1'],
    ["'NaN'::DOUBLE", 'double NaN'],
    ['(-1.50)::DECIMAL(4, 2)', 'decimal -1.50'],
    ['1234567890123456.78::DECIMAL(18, 2)', 'decimal 1234567890123456.78'],
    [`'-${'9'.repeat(28)}.0123456789'::DECIMAL(38, 10)`, `decimal -${'9'.repeat(28)}.0123456789`],
    ["DATE '0001-02-03'", 'date 0001-02-03'],
    ["TIME '23:59:59.999999'", 'time 23:59:59.999999'],
    ["TIMESTAMP_MS '1969-12-31 23:59:59.999'", 'datetime 1969-12-31T23:59:59.999'],
    ["TIMESTAMP '9999-12-31 23:59:59.999999'", 'datetime 9999-12-31T23:59:59.999999'],
    ["TIMESTAMP_NS '2020-01-02 03:04:05.123456789'", 'datetime 2020-01-02T03:04:05.123456789'],
    ["TIMESTAMPTZ '1960-01-02 03:04:05.5+02'", 'timestamp 1960-01-02T01:04:05.500Z[UTC]'],
    ["chr(65279) || 'é😀'", 'string \uFEFFé😀'],
    ["'b'::ENUM('a', 'b')", 'string b'],
    ["'00112233-4455-6677-8899-aabbccddeeff'::UUID", 'string 00112233-4455-6677-8899-aabbccddeeff'],
    [
      `'{"2":1.10,"1":[12345678901234567890]}'::JSON`,
      'json-object {"2":1.10,"1":[12345678901234567890]}',
    ],
    ["'\\xFF\\x00a'::BLOB", 'bytes /wBh'],
    ["INTERVAL '14 months 2 days 3.004 seconds'", 'string P14M2DT3.004S'],
    ['[[1, NULL], [], NULL, [2]]', 'list [[1,null],[],null,[2]]'],
    ['MAP {2: [1.50], 1: NULL}', 'json-object {"2":[1.50],"1":null}'],
    [
      "{'__proto__': 1, 'a.b': [{'c': NULL}, NULL]}",
      'json-object {"__proto__":1,"a.b":[{"c":null},null]}',
    ],
  ])('reads %s exactly', async (literal, expected) => {
    const file = await parquetOfQuery(`SELECT unnest([${literal}, NULL, ${literal}]) AS v`);
    const { rows, notes } = await readParquetRows(file);
    expect(rows.map(({ v }) => shown(v))).toEqual([expected, null, expected]);
    expect(notes).toEqual([]);
  });

  it.each([
    ['UINTEGER', 2n ** 32n - 1n],
    ['INTEGER', 2n ** 31n - 1n],
    ['UBIGINT', 2n ** 64n - 1n],
    ['BIGINT', 2n ** 63n - 1n],
  ])('reads the whole range of %s from deltas', async (type, most) => {
    const least = type.startsWith('U') ? 0n : -most - 1n;
    const numbers = Array.from({ length: 300 }, (_, index) =>
      index % 3 === 1 ? least + BigInt(index) : most - BigInt(index) ** 3n,
    );
    const query = `SELECT unnest([${numbers.map((each) => `'${each}'`).join()}])::${type} AS v`;
    const { rows } = await readParquetRows(await parquetOfQuery(query, 'PARQUET_VERSION V2'));
    expect(rows.map(({ v }) => shown(v)?.split(' ')[1])).toEqual(numbers.map(String));
  });

  it.each([
    ...['uncompressed', 'snappy', 'gzip', 'zstd', 'brotli', 'lz4_raw'].map(
      (codec) => `COMPRESSION ${codec}`,
    ),
    'PARQUET_VERSION V2',
  ])('reads several row groups written with %s', async (option) => {
    const file = await parquetOfQuery(MANY_ROWS, option, 'ROW_GROUP_SIZE 2048');
    const { rows, lines } = await readParquetRows(file);
    const ids = Array.from({ length: 5000 }, (_, id) => id);
    expect(lines).toEqual(ids.map((id) => id + 1));
    expect(rows.map((row) => Object.values(row).map(shown))).toEqual(
      ids.map((id) => [
        `int ${id}`,
        id % 3 > 0 ? `string é${id % 7}` : null,
        `string row ${id}`,
        `list [${ids.slice(0, id % 4).join()}]`,
      ]),
    );
  });

  it('reads a column that has only nulls', async () => {
    const file = await parquetOfQuery('SELECT NULL::VARCHAR AS v', 'COMPRESSION lz4_raw');
    expect((await readParquetRows(file)).rows).toEqual([{ v: null }]);
  });

  it('fetches only the row groups that the limit needs', async () => {
    const bytes = await parquetOfQuery(MANY_ROWS, 'ROW_GROUP_SIZE 2048');
    let fetched = 0;
    const slice = (start: number, end: number): Promise<Buffer> => {
      fetched += end - start;
      return Promise.resolve(bytes.subarray(start, end));
    };
    const rows = [];
    for await (const batch of readParquet({ ...sourceOfBytes(bytes), slice }, 3, jest.fn())) {
      rows.push(...batch.rows);
    }
    expect(rows).toHaveLength(3);
    expect(fetched).toBeLessThan(bytes.length / 2);
  });

  it('gives nested values that flatten and parse-as-json can take apart', async () => {
    const file = await parquetOfQuery("SELECT [{'a': 1}, {'a': 2}] AS v, MAP {'k': 'x'} AS m");
    const input = (await readParquetRows(file)).rows;
    const { rows } = await runRecipe(['flatten :v', 'parse-as-json :v', 'parse-as-json :m'], input);
    expect(rows).toEqual([
      { v_a: '1', m_k: 'x' },
      { v_a: '2', m_k: 'x' },
    ]);
  });

  it('says so when text is not UTF-8', async () => {
    const columnData = [{ name: 'v', data: [Uint8Array.of(0xff)], type: 'STRING' as const }];
    const { rows, notes } = await readParquetRows(Buffer.from(parquetWriteBuffer({ columnData })));
    expect(rows).toEqual([{ v: '\uFFFD' }]);
    expect(notes).toEqual(['invalid-parquet-text']);
  });

  it('refuses a file that is cut short', async () => {
    const file = await parquetOfQuery(MANY_ROWS);
    for (const length of [4, 9, 1000, file.length - 1]) {
      const reading = readParquetRows(file.subarray(0, length));
      await expect(reading).rejects.toMatchObject({ code: 'damaged-parquet' });
    }
  });

  it('fails on a damaged file only with an InputError', async () => {
    const file = await parquetOfQuery(`${MANY_ROWS} LIMIT 50`, 'COMPRESSION uncompressed');
    await fc.assert(
      fc.asyncProperty(fc.nat(file.length - 2), fc.nat(255), async (start, byte) => {
        const damaged = Buffer.from(file).fill(byte, start, start + 2);
        return readParquetRows(damaged).then(
          ({ rows }) => rows.length === 50,
          (error: unknown) => error instanceof InputError,
        );
      }),
    );
  });
});

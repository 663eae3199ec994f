import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

import { ByteStream } from '@drover/formats/input/byte-stream';
import { cutBatches } from '@drover/formats/input/cut-batches';
import { EVERY_LINE } from '@drover/formats/text/line-cutting';
import fc from 'fast-check';

import {
  environmentIn,
  exportOf,
  fileSink,
  fileSource,
  partsIn,
  runExport,
  schemaText,
} from '../../../../../test/support/pipelines';
import { useTemporaryFolder } from '../../../../../test/support/temporary-folder';

const folder = useTemporaryFolder();
const outside = useTemporaryFolder();
let copies = 0;

/** Copies what a source reads to a new folder, by default as CSV without a header. */
async function copy(
  file: string,
  source: Record<string, string> = {},
  sink: Record<string, string> = {},
) {
  const path = `copy-${++copies}`;
  const stages = [
    fileSource('in', file, source),
    fileSink('out', { path, writeHeader: 'false', ...sink }),
  ];
  const report = await runExport(exportOf(stages), environmentIn(folder.root));
  return { ...report, path, text: partsIn(folder.path(path)), message: report.failure?.message };
}

test.each(['csv', 'json', 'avro', 'parquet'])(
  'no input and no schema give empty %s output',
  async (format) => {
    folder.write('nothing', '');
    const results = [
      await copy('absent', { format, ignoreNonExistingFolders: 'true' }, { format }),
      await copy('nothing', { format: 'csv', skipHeader: 'true' }, { format }),
    ];
    expect(results.map(({ status }) => status)).toEqual(['COMPLETED', 'COMPLETED']);
  },
);

describe('formats', () => {
  const flat = JSON.parse(
    schemaText({
      b: 'boolean',
      i: 'int',
      l: 'long',
      f: 'float',
      d: 'double',
      s: 'string',
      y: 'bytes',
      m: 'decimal(20,2)',
      day: 'date',
      t: 'time-micros',
      at: 'timestamp-micros',
      dt: 'datetime',
    }),
  );
  const nested = [
    { name: 'list', type: { type: 'array', items: ['int', 'null'] } },
    { name: 'map', type: { type: 'map', values: 'long' } },
    { name: 'either', type: ['null', 'long', 'string'] },
    { name: 'size', type: { type: 'enum', name: 'size', symbols: ['S', 'L'] } },
    { name: 'inner', type: { type: 'record', name: 'inner', fields: [flat.fields[8]] } },
  ];
  const filled =
    '"b":true,"i":-7,"l":9007199254740993,"f":1.5,"d":0.1,"s":"Malmö \\"x\\"","y":"AP8=","m":-123456789012345678.90,' +
    '"day":"1969-12-31","t":"23:59:59.000001","at":"1960-01-01T00:00:00.500Z[UTC]","dt":"2024-02-29T12:00"';
  const empty = flat.fields.map(({ name }: { name: string }) => `"${name}":null`).join();

  test.each(['avro', 'parquet', 'json'])('%s keeps every type', async (format) => {
    const lines = `{${filled}}\n{${empty}}\n`;
    folder.write('flat.json', lines);
    const schema = JSON.stringify(flat);
    const { path } = await copy('flat.json', { format: 'json', schema }, { format });
    expect((await copy(path, { format, schema }, { format: 'json' })).text).toBe(lines);
    if (format !== 'json')
      expect((await copy(path, { format }, { format: 'json' })).text).toBe(lines);
  });

  test('avro keeps nested values, over many blocks', async () => {
    const line =
      '{"list":[1,null],"map":{"k":2},"either":"3","size":"L","inner":{"day":"2020-01-02"}}\n';
    folder.write('nested.json', line.repeat(15_000));
    const schema = JSON.stringify({ ...flat, fields: nested });
    const { path } = await copy('nested.json', { format: 'json', schema }, { format: 'avro' });
    expect((await copy(path, { format: 'avro' }, { format: 'json' })).text).toBe(
      line.repeat(15_000),
    );
  });

  test.each(['avro', 'parquet', 'csv'])('%s can be empty', async (format) => {
    const { path } = await copy('none', { ignoreNonExistingFolders: 'true' }, { format });
    expect(await copy(path, { format, schema: schemaText({ body: 'string' }) })).toMatchObject({
      status: 'COMPLETED',
      text: '',
    });
  });

  test.each<[string, string | Buffer, Record<string, string>, string]>([
    [
      'TSV, whatever the delimiter says',
      'a,b\tc\n',
      { format: 'TSV', delimiter: ',' },
      '"a,b",c\n',
    ],
    ['a long delimiter', 'a||b|||c\n', { format: 'delimited', delimiter: '||' }, 'a,b,|c\n'],
    ['an escaped delimiter', 'a\x01b\n', { format: 'delimited', delimiter: '\\u0001' }, 'a,b\n'],
    ['quotes as text', '"a",b\n', { format: 'csv' }, '"""a""",b\n'],
    [
      'quoted line breaks',
      '"a\nb",""\r\n\r\n,\r\n',
      { format: 'csv', enableQuotedValues: 'true' },
      '"a\nb",\n,\n',
    ],
    [
      'a header under titles',
      'sep=,\nOrders\n\nid,name,city\n1,a,b\n \n2,c,d\n',
      { format: 'csv', skipHeader: 'true' },
      '1,a,b\n2,c,d\n',
    ],
    [
      "a header under a spreadsheet's title and empty row",
      'Orders,,\r\n,,\r\nid,name,city\r\n1,a,b\r\n2,c,d\r\n',
      { format: 'csv', skipHeader: 'true' },
      '1,a,b\n2,c,d\n',
    ],
    [
      'numbers in any spelling',
      '-7,007,-0,+1,9223372036854775807\n',
      {
        format: 'csv',
        schema: schemaText({ a: 'int', b: 'long', c: 'long', d: 'int', e: 'long' }),
      },
      '-7,7,0,1,9223372036854775807\n',
    ],
    [
      'a short record',
      'a\n',
      { format: 'csv', schema: schemaText({ x: 'string', y: 'int' }) },
      'a,\n',
    ],
    ['text less its first line', 'é\r\nb\n', { skipHeader: 'true' }, '4,b\n'],
    ['only the body', 'a\n', { schema: schemaText({ body: 'string' }) }, 'a\n'],
    ['gzip', gzipSync('a\n'), {}, '0,a\n'],
    ['a named encoding', Buffer.from('é\n', 'latin1'), { fileEncoding: 'ISO-8859-1' }, '0,é\n'],
    ['a byte-order mark', '\ufeffa,b\n', { format: 'csv', fileEncoding: 'UTF-8' }, 'a,b\n'],
    ['a blob', Buffer.from([0, 255]), { format: 'blob' }, 'AP8=\n'],
    [
      'the path between other fields',
      'a,b\n',
      {
        format: 'csv',
        pathField: 'y',
        filenameOnly: 'true',
        schema: schemaText({ x: 'string', y: 'string', z: 'string' }),
      },
      'a,one,b\n',
    ],
  ])('reads %s', async (_title, content, properties, expected) => {
    folder.write('one', content);
    expect(await copy('one', properties)).toMatchObject({ message: undefined, text: expected });
  });

  test.each<[string, string | Buffer, Record<string, string>, RegExp]>([
    [
      'a bad cell',
      '1\nx\n',
      { format: 'csv', schema: schemaText({ id: 'int' }) },
      /line 2 of .*'id' \(int\) cannot take "x"/,
    ],
    [
      'bad JSON',
      '{"a":1}\n[]\n',
      { format: 'json', schema: schemaText({ a: 'int' }) },
      /line 2 of .* not a JSON object/,
    ],
    [
      'a wrong encoding',
      Buffer.from('a\né\n', 'latin1'),
      { fileEncoding: 'UTF-8' },
      /line 2 of .*'fileEncoding'/,
    ],
    ['text as Avro', 'a\n', { format: 'avro' }, /one. It is not readable Avro/],
    [
      'text as Parquet',
      'a\n',
      { format: 'parquet' },
      /one. It is not a Parquet file. Check 'format'/,
    ],
  ])('refuses %s', async (_title, content, properties, message) => {
    folder.write('one', content);
    expect(await copy('one', properties)).toMatchObject({
      text: undefined,
      message: expect.stringMatching(message),
    });
  });

  test('warns of a header in another order than the schema', async () => {
    folder.write('one', 'name,city\nAna,Porto\n');
    const schema = schemaText({ city: 'string', name: 'string' });
    const { stages } = await copy('one', { format: 'csv', skipHeader: 'true', schema });
    expect(stages[0].warnings).toMatchObject([{ code: 'header-order' }]);
  });

  test.each([';', '§', '::'])('quotes a cell that holds the delimiter %s', async (delimiter) => {
    folder.write('one', `a${delimiter}b\n`);
    expect((await copy('one', {}, { format: 'delimited', delimiter })).text).toBe(
      `0${delimiter}"a${delimiter}b"\n`,
    );
  });

  test("a line's offset is where it starts, wherever the pieces of the file end", async () => {
    const text = fc
      .string({ unit: fc.constantFrom('a', 'é', '\n', '\r\n') })
      .map((each) => Buffer.from(`${each}z`));
    await fc.assert(
      fc.asyncProperty(text, fc.integer({ min: 1, max: 5 }), async (bytes, size) => {
        async function* pieces() {
          for (let at = 0; at < bytes.length; at += size)
            yield Buffer.from(bytes.subarray(at, at + size));
        }
        const offsets: number[] = [];
        const options = { column: 'body', firstLine: 1, limit: Infinity };
        for await (const { offset, bounds } of cutBatches(
          new ByteStream(pieces()),
          EVERY_LINE,
          options,
        )) {
          offsets.push(
            ...bounds.filter((_bound, index) => index % 3 === 0).map((start) => offset + start),
          );
        }
        expect(offsets).toEqual([
          0,
          ...[...bytes.keys()].filter((at) => bytes[at] === 10).map((at) => at + 1),
        ]);
      }),
    );
  });
});

describe('paths', () => {
  beforeAll(() => {
    for (const name of ['a.csv', 'b.txt', '_SUCCESS', '.hidden', 'sub/c.csv', 'x[1].dat'])
      folder.write(`tree/${name}`, name);
    symlinkSync(folder.path('tree'), folder.path('tree/sub/loop'));
    symlinkSync(outside.root, folder.path('escape'));
    outside.write('private', 'private');
  });

  test.each<[string, Record<string, string>, string]>([
    ['tree', {}, 'a.csv b.txt x[1].dat'],
    ['tree/', { recursive: 'true' }, 'a.csv b.txt sub/c.csv x[1].dat'],
    ['tree', { recursive: 'true', fileRegex: '.*/tree/.*\\.csv' }, 'a.csv sub/c.csv'],
    ['tree/*.{csv,txt}', {}, 'a.csv b.txt'],
    ['t?ee/[!b].*', {}, 'a.csv'],
    ['tree/s*/*.csv', {}, 'sub/c.csv'],
    ['tree/x[1].dat', {}, 'x[1].dat'],
    [`file://${folder.root}/tree/a.csv`, {}, 'a.csv'],
  ])('%s with %j', async (path, properties, expected) => {
    const { text } = await copy(path, { ...properties, schema: schemaText({ body: 'string' }) });
    expect(text?.trim().split('\n').join(' ')).toBe(expected);
  });

  test.each([
    outside.path('private'),
    `../${outside.root.split('/').at(-1)}/private`,
    'escape/private',
    'esc*/private',
  ])('a source cannot leave the roots by %s', async (path) =>
    expect(await copy(path)).toMatchObject({ status: 'FAILED', text: undefined }),
  );

  test.each([outside.path('out'), 'escape/out', 'escape/deep/out'])(
    'a sink cannot leave the roots by %s',
    async (path) => {
      expect((await copy('tree/a.csv', {}, { path })).message).toContain(
        'outside the folders of DROVER_FILE_ROOTS',
      );
      expect(readdirSync(outside.root)).toEqual(['private']);
    },
  );

  test('a folder that exists fails the run, even an empty one or the root', async () => {
    mkdirSync(folder.path('empty'));
    for (const path of ['empty', '.'])
      expect((await copy('tree/a.csv', {}, { path })).message).toContain('already exists');
  });
});

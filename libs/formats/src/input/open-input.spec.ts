import { randomBytes } from 'node:crypto';
import { gzipSync } from 'node:zlib';

import fc from 'fast-check';
import iconv from 'iconv-lite';

import { runFile } from '../../../../test/support/run-file';
import { MAX_RECORD_BYTES } from '../limits';

const CSV = ["parse-as-csv :body ',' true", 'drop :body'];
const AUTO = ["parse-as-csv :body 'auto' true", 'drop :body'];
const JSON_ROWS = ['parse-as-json :body'];

const textOfParts = (...parts: string[]) =>
  fc.array(fc.constantFrom(...parts), { maxLength: 60 }).map((each) => each.join(''));

describe('where the pieces of a file end changes no result', () => {
  const csv = textOfParts('a', 'é', '😀', ',', ',', '"', '""', ' ', '\n', '\n', '\r', '\r\n');
  const json = textOfParts(
    '{"a":1}',
    '{"b":"é\\n"}',
    '[',
    ']',
    '{"c":',
    '}',
    ',',
    ' ',
    '\n',
    '\r\n',
  );
  const encodings = {
    'UTF-8': (text: string) => Buffer.from(text),
    'UTF-16BE': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    gzip: (text: string) => gzipSync(text),
  };

  test.each([
    ['lines', [], csv, undefined],
    ['CSV records', ['parse-as-csv :body'], csv, undefined],
    ['CSV with a header', CSV, csv.map((text) => `x,y\n${text}`), undefined],
    ['JSON', JSON_ROWS, json, undefined],
    ['a pattern', [], csv, { by: 'pattern', pattern: ',+' } as const],
  ])('%s', async (_name, recipe, texts, cut) => {
    const encoders = fc.constantFrom(...Object.values(encodings));
    await fc.assert(
      fc.asyncProperty(
        texts,
        encoders,
        fc.integer({ min: 1, max: 9 }),
        async (text, encode, pieceSize) => {
          // The reader looks ahead at the start, so the text must also be tried past that look.
          for (const lead of ['', `x,y\n${`1,${'2'.repeat(7000)}\n`.repeat(10)}`]) {
            const options = { ...(cut && { cut }), format: 'csv' as const };
            const whole = await runFile(recipe, lead + text, options).catch(String);
            const bytes = encode(lead + text);
            const firstPieceSize = Math.max(pieceSize, bytes.length - 4 * text.length);
            const inPieces = runFile(recipe, bytes, { ...options, firstPieceSize, pieceSize });
            expect(await inPieces.catch(String)).toEqual(whole);
          }
        },
      ),
      { numRuns: 60 },
    );
  });
});

describe('records', () => {
  test('keep their line numbers past quoted breaks, blank lines and titles', async () => {
    const file = 'Report\n\nid,note\n1,"two\r\nlines"\n\n,\n2,"bad"x\r3,ok';
    const { rows, rejected, counts } = await runFile(CSV, file);
    expect(rows.map(({ id }) => id)).toEqual(['1', '3']);
    expect(rejected).toMatchObject([{ line: 8, row: { body: '2,"bad"x' } }]);
    expect(counts).toMatchObject({ read: 3, written: 2, rejected: 1, skipped: 5 });
  });

  test.each([
    ['no later quote', '3,c'],
    ['a later quoted field', '3,"c"'],
  ])('an unclosed quote with %s costs only its own row', async (_name, last) => {
    for (const recipe of [CSV, AUTO]) {
      const { rows, rejected } = await runFile(recipe, `n,t\n1,"open\n2,5" disk\n${last}\n`);
      expect(rows).toEqual([
        { n: '2', t: '5" disk' },
        { n: '3', t: 'c' },
      ]);
      expect(rejected).toMatchObject([{ line: 2 }]);
    }
  });

  test('are what a limit counts, the header included', async () => {
    const { rows } = await runFile(CSV, 'n\n"1\n1"\n\n2\n3\n', { limit: 3 });
    expect(rows).toEqual([{ n: '1\n1' }, { n: '2' }]);
  });

  test('may have a delimiter of several bytes', async () => {
    const { rows } = await runFile(
      ["parse-as-csv :body '§' true", 'drop :body'],
      'a§b\n§\n1§"x\ny"\n',
    );
    expect(rows).toEqual([{ a: '1', b: 'x\ny' }]);
  });

  test('may be wider than the first look at the file', async () => {
    const names = Array.from({ length: 20_000 }, (_, index) => `column${index}`);
    const file = `${names.join(';')}\n${names.map((_, index) => index).join(';')}\n`;
    expect((await runFile([...AUTO, 'keep :column19999'], file)).rows).toEqual([
      { column19999: '19999' },
    ]);
  });
});

describe('whole documents', () => {
  test.each([
    ['one object over many lines', '{\n  "a": "}",\n  "b": 1\n}\n', [{ body_a: '}', body_b: 1 }]],
    ['several of them', '{\n "a": 1\n}\n\n{\n "a": 2\n}', [{ body_a: 1 }, { body_a: 2 }]],
    ['an array of lines', '[\n{"a":1},\n{"a":2}\n]', [{ body: { a: 1 } }, { body: { a: 2 } }]],
    [
      'JSON Lines with a broken first line',
      '{"a":\n{"a":2}\n\n{"a":3}\n',
      [{ body_a: 2 }, { body_a: 3 }],
    ],
  ])('JSON: %s', async (_name, file, rows) => {
    expect((await runFile(JSON_ROWS, file)).rows).toEqual(rows);
  });

  test.each([
    ['one document', '<a>\n<b>1</b>\n</a>\n', [{ body_a_b: 1 }]],
    ['one on each line', '<a>1</a>\n<a>2</a>\n', [{ body_a: 1 }, { body_a: 2 }]],
    [
      'a declared encoding',
      iconv.encode('<?xml version="1.0" encoding="ISO-8859-7"?>\n<a>λ</a>', 'greek'),
      [{ body_a: 'λ' }],
    ],
  ])('XML: %s', async (_name, file, rows) => {
    expect(await runFile(['parse-xml-to-json :body'], file)).toMatchObject({ rows, warnings: [] });
  });
});

describe('encodings', () => {
  const ASCII_START = 'name\n'.padEnd(100_005, 'abcd\n');

  test('a code page that shows only late is guessed, with a warning', async () => {
    const file = Buffer.from(`${ASCII_START}Besançon à côté\n`, 'latin1');
    const { rows, warnings } = await runFile(CSV, file, { pieceSize: 4096 });
    expect(rows.at(-1)).toEqual({ name: 'Besançon à côté' });
    expect(warnings).toMatchObject([
      { code: 'guessed-encoding', message: expect.stringContaining('1252') },
    ]);
  });

  test.each([
    [
      'UTF-8 that is damaged late',
      Buffer.concat([Buffer.from(`é${ASCII_START}`), Buffer.from([0xe7, 0x0a])]),
      undefined,
      20_002,
    ],
    ['UTF-8 that is cut short', Buffer.from('a\né').subarray(0, -1), 'utf-8', 2],
    ['a code page that is named wrongly', Buffer.from('a\nb\nç', 'latin1'), 'utf-8', 3],
    ['a byte that the code page lacks', Buffer.from([0x61, 0x0a, 0x81]), 'windows-1252', 2],
    ['half a pair in UTF-16', Buffer.from('\ufeffa\n\ud83dx', 'utf16le'), undefined, 2],
    ['half a unit in UTF-16', Buffer.from('\ufeffa\nbc', 'utf16le').subarray(0, -1), undefined, 2],
  ])('%s is an error that names the line', async (_name, file, charset, line) => {
    await expect(runFile([], file, { charset })).rejects.toMatchObject({
      code: 'undecodable-bytes',
      place: { file: 'file', line },
    });
  });

  test('damage past a limit does not spoil the sample', async () => {
    const file = Buffer.concat([Buffer.from('é\né\n'), Buffer.from([0xff])]);
    expect((await runFile([], file, { limit: 2, charset: 'utf-8' })).rows).toHaveLength(2);
  });
});

test.each([
  [
    'binary-file',
    Buffer.concat([Buffer.from('89504e470d0a1a0a0000000d', 'hex'), randomBytes(500)]),
    /binary/,
  ],
  ['binary-file', Buffer.from('504b030414000000', 'hex'), /parse-as-excel :body/],
  ['damaged-gzip', gzipSync('a,b\n1,2\n'.repeat(99)).subarray(0, -6), /truncated/],
  [
    'record-too-long',
    Buffer.concat([Buffer.from('a\n'), Buffer.alloc(MAX_RECORD_BYTES + 1, 'x')]),
    /line 2.*64 MiB/,
  ],
])('%s is refused with the cause', async (code, file, cause) => {
  const error = await runFile([], file, { pieceSize: 1 << 20 }).catch((thrown) => thrown);
  expect(error.code).toBe(code);
  expect(`${error.message} ${error.hint}`).toMatch(cause);
});

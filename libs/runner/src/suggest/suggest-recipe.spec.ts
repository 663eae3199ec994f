import { gzipSync } from 'node:zlib';

import { sourceOfBytes } from '@drover/formats/input/byte-source';
import type { Cut } from '@drover/formats/input/input-options';

import { runFile } from '../../../../test/support/run-file';
import { suggestRecipe } from './suggest-recipe';

async function suggest(file: string | Buffer, cut: Cut = { by: 'content' }) {
  return (await suggestRecipe(sourceOfBytes(Buffer.from(file)), { cut })).directives;
}

async function rowsAsSuggested(file: string | Buffer, cut?: Cut) {
  return (await runFile(await suggest(file, cut), file, cut && { cut })).rows;
}

test('a messy CSV file gets its delimiter, its header and its types', async () => {
  const file =
    'Orders\n\nid;zip;Preis (€);paid;day\n1;01234;1.234,50;true;2031-04-09\n2;99999;7,5;FALSE;2031-12-31\n';
  expect(await suggest(gzipSync(file))).toEqual([
    "parse-as-csv :body ';' true",
    'drop :body',
    'set-type :id int',
    "set-type :'Preis_(€)' decimal prop:{locale='de-DE'}",
    'set-type :paid boolean',
    "set-column :day exp:{datetime:GetDate(this.getValue('day'))}",
  ]);
  expect((await rowsAsSuggested(file))[0]).toEqual({
    id: 1,
    zip: '01234',
    'Preis_(€)': 1234.5,
    paid: true,
    day: '2031-04-09',
  });
});

test.each([
  [['1', '', '-3'], 'int'],
  [['1', '3000000000'], 'long'],
  [['1.50', '2'], 'decimal'],
  [['"1,234.5"', '7'], "decimal prop:{locale='en-US'}"],
  [['007', '8'], undefined],
  [['+4930123', '1'], undefined],
  [['12345678901234567890123', '1'], undefined],
  [['"1,234"', '"5,678"'], undefined],
  [['$5', '$6'], undefined],
  [['yes', 'no'], undefined],
  [['2031-02-30', '2031-01-01'], undefined],
  [['2031-02-03', ''], undefined],
  [[...Array(50_000).fill('1'), 'n/a'], undefined],
])('column %# is typed only if nothing is lost', async (cells, type) => {
  const file = `key,value\n${cells.map((cell) => `k,${cell}\n`).join('')}`;
  expect((await suggest(file)).slice(2)).toEqual(type ? [`set-type :value ${type}`] : []);
});

test('a file without a header keeps its first row, and an odd dialect is left to auto', async () => {
  expect(await rowsAsSuggested('1\tAna\n2\tBo\n')).toHaveLength(2);
  expect((await suggest("id,name\n1,'Roe, Ana'\n2,'Ito, Wen'\n"))[0]).toBe(
    "parse-as-csv :body 'auto' true",
  );
});

describe.each<[string, Cut]>([
  ['a file', { by: 'content' }],
  ['an upload that is kept as one text', { by: 'nothing', as: 'text' }],
])('from %s', (_name, cut) => {
  test.each([
    ['JSON Lines', '{"a":1}\n{"a":2}\n', [{ a: 1 }, { a: 2 }]],
    ['a JSON array', '[\n {"a": 1},\n {"a": 2}\n]\n', [{ a: 1 }, { a: 2 }]],
    ['XML', '<?xml version="1.0"?>\n<r>\n<v>1.10</v>\n</r>', [{ r_v: '1.10' }]],
    [
      'an access log',
      '127.0.0.1 - - [09/Apr/2031:17:05:00 +0000] "GET / HTTP/1.1" 200 5\n',
      [{ string_request_status_last: '200' }],
    ],
    ['CSV that starts with markup', '<b>id</b>,name\n1,Ana\n', [{ '<b>id</b>': 1, name: 'Ana' }]],
    ['CSV that starts with a bracket', '[id],name\n1,Ana\n', [{ '[id]': 1, name: 'Ana' }]],
  ])('%s is parsed', async (_format, file, rows) => {
    expect(await rowsAsSuggested(file, cut)).toMatchObject(rows);
  });
});

import type { CsvDialect } from '@drover/engine';
import fc from 'fast-check';

import { detectDialect } from './detect-dialect';
import { standardDialect } from './dialect';
import { recordsOf, RecordSplitter } from './split-record';

function read(text: string): unknown[] {
  const dialect = detectDialect(text);
  const splitter = new RecordSplitter(dialect);
  return Array.from(recordsOf(text, dialect), (record) => splitter.split(record));
}

function write(table: string[][], { delimiter, quote, escape, skipsSpaces }: CsvDialect): string {
  const writeCell = (cell: string): string =>
    /^[\d.]+$/.test(cell) ? cell : quote + cell.replaceAll(quote, escape + quote) + quote;
  const separator = skipsSpaces ? `${delimiter} ` : delimiter;
  return table.map((row) => `${row.map(writeCell).join(separator)}\n`).join('');
}

describe('detectDialect', () => {
  it.each([
    ['a single line', 'a;b;c', ';'],
    ['decimal commas', '1,5;2,25\n3,75;4,5\n', ';'],
    ['decimal commas between tabs', '1,5\t2,25\n3,75\t4,5\n', '\t'],
    ['decimal commas between spaces', '1,5 2,25 7,1\n3,75 4,5 8,2\n', ' '],
    ['times', '10:15:00,11:20:30\n12:00:05,13:45:10\n', ','],
    ['addresses', 'http://a.org/x?p=1,2|ana@a.org\nhttp://b.org/y?p=3,4|bo@b.org\n', '|'],
    ['commas in names', 'Roe, Ana|7|x\nDoe, Jo|8|y\n', '|'],
    ['lists in a column', 'id,tags\n1,a|b|c|d\n2,e|f|g|h\n', ','],
    ['unquoted JSON', '1;{"a":1,"b":[2,3]}\n2;{"a":4,"b":[5,6]}\n', ';'],
    ['a title', 'Sales, north, by week\n\nitem;n\nbolt;4\n', ';'],
    ['many comments', `${'# made by a, b, and c\n'.repeat(80)}x\ty\n1\t2\n`, '\t'],
    ['a long preamble', `${'Some words\n'.repeat(60)}${'1;2;3\n'.repeat(200)}`, ';'],
    ['ragged records', 'milk,tea\neggs\nrice,oil,salt\njam,ham\n', ','],
    ['a table inside a cell', 'id,note\n1,"a|b|c\nd|e|f\ng|h|i\nj|k|l"\n', ','],
    ['a cut inside quotes', 'id;note\n1;ok\n2;"a, b\nc, d\n', ';'],
    ['colons', 'root:x:0:0:/root\nbin:x:1:1:/bin\n', ':'],
    ['double colons', '1::Up (2009)::7\n2::Cars (2006)::8\n', '::'],
    ['carets', 'a^b\n1,5^x\n2,5^y\n', '^'],
    ['a control character', 'a\x01b c\n1\x01d e\n', '\x01'],
    ['a spreadsheet’s padding', 'a,b;;\n1,2;;\n3,4;;\n', ','],
    ['lists of numbers', '1,2,3\t4,5,6\n7,8,9\t1,2,3\n', '\t'],
    ['a count above the table', '2\n1,2\n3,4\n', ','],
    ['words in apostrophes', "id,q\n1,'hi' he said\n2,it's\n3,'x'\n", ','],
    ['nothing', '', ','],
  ])('finds the delimiter with %s', (_title, text, delimiter) => {
    expect(detectDialect(text)).toEqual(standardDialect(delimiter));
  });

  it.each([
    ['names', 'Ana Roe\nJo Doe\nBo Poe'],
    ['surnames first', 'name\nRoe, Ana\nDoe, Jo'],
    ['decimal commas', 'price\n1,5\n22,75\n3'],
    ['timestamps', '2031-04-22 10:15:00\n2031-04-23 11:20:30\n2031-04-24 12:00:00'],
    ['URLs', 'http://a.org/x\nhttp://b.org/y\nhttp://c.org/z'],
    ['streets', 'address\n12 Elm Road\n7 Oak Lane\n3 Old Mill Way'],
    ['sentences', 'It rained.\nWe left, as planned.\nNobody came back\nThe end'],
    ['codes', 'GO:0001\nGO:0002\nGO:0003'],
    ['firms', 'Roe & Co\nDoe & Sons\nPoe & Van Dyke'],
    ['JSON lines', '{"a":1,"b":2}\n{"a":3,"b":4}'],
  ])('leaves one column of %s whole', (_title, text) => {
    expect(read(text)).toEqual(text.split('\n').map((line) => [line]));
  });

  it.each([
    ['single quotes', "1,'a, b'\n2,'it''s'", ['2', "it's"]],
    ['apostrophes', "1,'t Zand\n2,the '90s\n3,the boys'", ['3', "the boys'"]],
    ['backslash escapes', '1,"a"\n2,"say \\"hi\\", \\\\"', ['2', 'say "hi", \\']],
    ['escaped delimiters', 'id,name\n1,Jo\n2,Roe\\, Ana', ['2', 'Roe, Ana']],
    ['a path that ends in a backslash', '1,"C:\\a\\"\n2,"C:\\b\\"', ['2', 'C:\\b\\']],
    ['padding', 'id, name\n1, "Roe, Ana"', ['1', 'Roe, Ana']],
    ['aligned columns', '  1   2.5  a\n 10  12.5  b ', ['10', '12.5', 'b']],
    ['late quotes', `${'1,a\n'.repeat(500)}2,"b,c"`, ['2', 'b,c']],
    ['late single quotes', `${'1,a\n'.repeat(500)}2,'b,c'`, ['2', 'b,c']],
    ['a late escape', `${'1,"a"\n'.repeat(500)}2,"b\\"c"`, ['2', 'b"c']],
    ['quotes as data', '1\t"Up" (film)\n2\tCars\n3\t"Go" (song)', ['3', '"Go" (song)']],
    ['quotes left single', '"1","a 5" nail"\n"2","the "big" one"', ['2', 'the "big" one']],
  ])('reads %s', (_title, text, lastRecord) => {
    expect(read(text).at(-1)).toEqual(lastRecord);
  });

  it('leaves one malformed record to be rejected', () => {
    expect(detectDialect('a,b\n1,"x"y\n2,z\n')).toEqual(standardDialect(','));
  });

  it('detects any dialect so that a table reads back the same', () => {
    const dialects = fc
      .tuple(fc.constantFrom(...',;\t| :^~'), fc.constantFrom('"', "'"), fc.boolean(), fc.boolean())
      .map(([delimiter, quote, usesBackslash, isPadded]) => ({
        delimiter,
        quote,
        escape: usesBackslash ? '\\' : quote,
        skipsSpaces: isPadded && ',;|'.includes(delimiter),
      }));
    const cell = fc.constantFrom(
      ...['7', '2.5', '1,5', 'Roe, Ana', "O'Neil", 'a "b" c', '10:15', 'x;y', 'p|q', 'up\ndown'],
    );
    const tables = fc.integer({ min: 2, max: 6 }).chain((width) => {
      const header = Array.from({ length: width }, (_, index) => `name ${index}`);
      const row = fc.array(cell, { minLength: width, maxLength: width });
      return fc.array(row, { minLength: 2, maxLength: 8 }).map((rows) => [header, ...rows]);
    });
    fc.assert(
      fc.property(tables, dialects, (table, dialect) => {
        expect(read(write(table, dialect))).toEqual(table);
      }),
      { numRuns: 500 },
    );
  });

  it('gives a usable dialect for any text', () => {
    const text = fc.string({ unit: fc.constantFrom(...'a1,;\t|: "\'\\\n\r#') });
    fc.assert(
      fc.property(text, (sample) => {
        expect(detectDialect(sample).delimiter).toMatch(/^[^"'\r\n\w]+$/);
      }),
      { numRuns: 500 },
    );
  });
});

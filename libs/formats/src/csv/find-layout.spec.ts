import { ValueError } from '@drover/values';

import { findLayout } from './find-layout';

const AUTO = { hasHeader: true };
const COMMA = { delimiter: ',', hasHeader: true };

describe('findLayout', () => {
  it.each([
    ['a title and a gap', 'Depot report, week 4\n\nitem,n,bin\nbolt,4,A\n', 3, 1],
    ['a title as wide as the table', 'Depot, north, week 4\nitem,n,bin\nbolt,4,A\n', 2, 1],
    ['padded titles', 'Sales,,\r\nPrinted 3 May,,\r\n,,\r\nitem,n,bin\r\nbolt,4,A\r\n', 4, 2],
    ['a centred title', ',Sales,\nitem,n,bin\nbolt,4,A\n', 2, 1],
    ['a title with a stray quote', '"Big" sales\n"item","n","bin"\nbolt,4,A\n', 2, 1],
    ['a title with an unclosed quote', '"Sales\n"item",n,bin\nbolt,4,A\n', 2, 1],
    ['a title over two lines', '"Sales\nin May",,\ritem,n,bin\rbolt,4,A\r', 3, 1],
    ['a title above words', 'Our stock\nitem,n,bin\nbolt,four,left\n', 2, 1],
    ['a title above a header alone', 'Our stock\nitem,n,bin\n', 2, 1],
    ['facts above the table', 'Stock\nBy,Ana\n\nitem,n,bin\nbolt,4,A\nnut,9,B\n', 4, 2],
    ['comments', '# a, b, c\n# d,e,f,g\nitem,n,bin\nbolt,4,A\n', 3, 2],
    ['blank lines', '\n \n,,\nitem,n,bin\nbolt,4,A\n', 4, 0],
  ])('finds the header below %s', (_title, sample, lines, titles) => {
    for (const wanted of [AUTO, COMMA]) {
      const { layout, preambleLines, notes } = findLayout(sample, wanted);
      expect(layout.header).toEqual(['item', 'n', 'bin']);
      expect(preambleLines).toBe(lines);
      expect(notes.map(({ code }) => code)).toEqual(Array(titles).fill('title-skipped'));
    }
  });

  it.each([
    ['one column', 'name\nAna\nJo\n'],
    ['one column with commas', 'Name\nRoe, Ana\nDoe, Jo\n'],
    ['one column with decimal commas', 'Unit price\n1,5\n2,5\n'],
    ['blank names', 'id,,\n1,x,y\n2,z,w\n'],
    ['blank names above words', 'name,,\nAna,red,Rome\nJo,blue,Oslo\n'],
    ['blank names above years', 'Name,,\nAna,1990,2020\nJo,1985,2010\n'],
    ['a blank corner', ',name\nx,Ana\ny,Jo\n'],
    ['wider records', 'a,b\nv,w,x,y,z\nq,r,s,t,u\n'],
    ['wider records of numbers', 'a,b\n1,2,3,4,5\n6,7,8,9,0\n'],
    ['a hash before its names', '#id,name\n1,Ana\n'],
    ['padding that the records lack', 'name, city\nAna,Rome\nJo,Oslo\n'],
    ['a frame and a rule below it', ', a , b ,\n,---,---,\n, 1 , x ,\n'],
    ['no records', 'a,b,c'],
  ])('keeps a header with %s', (_title, sample) => {
    const header = sample.split('\n')[0].split(',');
    expect(findLayout(sample, COMMA)).toMatchObject({
      layout: { header },
      preambleLines: 1,
      notes: [],
    });
  });

  it('quotes the title that it skips', () => {
    expect(findLayout('\nSales;;\n;2023;2024\nnorth;1;2\n', AUTO).notes).toMatchObject([
      { message: 'The title "Sales" above the header was skipped.', line: 2 },
    ]);
  });

  it('counts the line breaks inside a header', () => {
    expect(findLayout('"unit\r\nprice",n\r\n1,2\r\n', AUTO)).toMatchObject({
      layout: { header: ['unit\r\nprice', 'n'] },
      preambleLines: 2,
    });
  });

  it('finds no header in a blank file', () => {
    const { layout, preambleLines } = findLayout('\n,\n', COMMA);
    expect([layout.header, preambleLines]).toEqual([undefined, 2]);
  });

  it.each(['sep=;', '"sep=;"', 'sep=;;;', '"sep=;",,', 'SEP=; '])('obeys %s', (line) => {
    expect(findLayout(`${line}\r\na,b;c\r\n1,2;3\r\n`, AUTO)).toMatchObject({
      layout: { header: ['a,b', 'c'] },
      preambleLines: 2,
      notes: [{ code: 'sep-line-skipped', line: 1 }],
    });
  });

  it('skips only a sep= line when no header is wanted', () => {
    const found = findLayout('sep=|\nSales\n\na|b\n1|2\n', { hasHeader: false });
    expect([found.layout.header, found.preambleLines, found.notes.length]).toEqual([
      undefined,
      1,
      1,
    ]);
  });

  it.each([
    ['a;b\n1;2\n', "semicolon (';')"],
    ['a;b\n1,5;2,5\n3,5;4,5\n', "semicolon (';')"],
    ['1,5;2,5\n3,5;4,5\n', "semicolon (';')"],
    ['a\tb\nRoe, Ana\tx\n', "tab ('\\t')"],
  ])('names the delimiter that fits %j', (sample, name) => {
    expect(findLayout(sample, COMMA).notes).toMatchObject([
      {
        code: 'wrong-delimiter',
        message: expect.stringContaining(name),
        hint: expect.stringContaining("'auto'"),
      },
    ]);
  });

  it.each([
    'Order 1\nOrder 2\n',
    'id,tags\n1,a;b\n2,c;d\n',
    'tags\na;b\nc\nd;e;f\n',
    'tags\na|b\nc|d\n',
  ])('does not doubt a comma for %j', (sample) => {
    expect(findLayout(sample, COMMA).notes).toEqual([]);
  });

  it.each(['"id,name\n1,Ana\n', 'id,"name"x\nAna,Rome\n', 'Sales\nid,"n,bin\n1,2,3\n'])(
    'refuses the malformed header of %j',
    (sample) => {
      expect(() => findLayout(sample, COMMA)).toThrow(ValueError);
      expect(() => findLayout(sample, AUTO)).toThrow(/header on line \d.* is malformed CSV/);
    },
  );

  it('blames the delimiter for a header that another one would read', () => {
    expect(() => findLayout('"a";"b"\n"1";"2"\n', COMMA)).toThrow(/semicolon/);
  });
});

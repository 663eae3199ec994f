import { text } from 'node:stream/consumers';
import type { Readable } from 'node:stream';
import { promisify } from 'node:util';

import {
  Decimal,
  Double,
  epochDayOf,
  Float,
  List,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Timestamp,
  type Value,
} from '@drover/values';
import fc from 'fast-check';
import { type Entry, fromBuffer, type ZipFile } from 'yauzl';

import { runRecipe } from '../../../../test/support/run-recipe';
import { writeRows } from '../../../../test/support/typed-files';
import { Style } from './write/styles';
import { xlsx } from './xlsx-output';

const OSLO = { id: 'Europe/Oslo', offsetAt: () => 6 * 3600 };

async function sheetOf(bytes: Buffer): Promise<string> {
  const zip = await promisify<Buffer, ZipFile>(fromBuffer)(bytes);
  return new Promise((resolve) => {
    zip.on('entry', (entry: Entry) => {
      if (!entry.fileName.endsWith('sheet1.xml')) return;
      zip.openReadStream(entry, (_, stream: Readable) => resolve(text(stream)));
    });
  });
}

function number(digits: string, style: number): string {
  return `s="${style}"><v>${digits}</v>`;
}

function inline(escaped: string): string {
  return `t="inlineStr"><is><t xml:space="preserve">${escaped}</t></is>`;
}

const CASES: [value: Value, xml: string, warning?: string][] = [
  ['007', inline('007')],
  ['=1+1', `s="${Style.quoted}" ${inline('=1+1')}`],
  [' <a>&\r\n\0', inline(' &lt;a&gt;&amp;&#13;\n_x0000_')],
  ['_x0041_x0042\x01', inline('_x005F_x0041_x005F_x0042_x0001_')],
  [true, 't="b"><v>1</v>'],
  [999_999_999_999_999n, number('999999999999999', Style.wholeNumber)],
  [new Float(0.1), number('0.1', Style.general)],
  [new Double(0.1 + 0.2), number('0.30000000000000004', Style.general)],
  [Decimal.parse('1.50'), number('1.50', Style.wholeNumber + 2)],
  [new LocalDate(epochDayOf(1900, 2, 28)), number('59', Style.date)],
  [new LocalDate(epochDayOf(1900, 3, 1)), number('61', Style.date)],
  [new LocalTime(43_200e9), number('0.5', Style.time)],
  [new LocalDateTime(0, 43_200e9), number('25569.5', Style.datetime)],
  [Buffer.of(0xff), inline('/w==')],
  [new List([1]), inline('[1]')],
  [new Timestamp(0, 0, OSLO), number('25569.25', Style.datetime), 'zone-not-kept'],
  [1_234_567_890_123_456n, inline('1234567890123456'), 'number-as-text'],
  [Decimal.parse('0.1234567890123456'), inline('0.1234567890123456'), 'number-as-text'],
  [new Double(NaN), inline('NaN'), 'number-as-text'],
  [new LocalDate(epochDayOf(1899, 12, 31)), inline('1899-12-31'), 'date-as-text'],
  [new LocalTime(1000), inline('00:00:00.000001'), 'nanoseconds-as-text'],
];

describe('xlsx output', () => {
  it.each(CASES)('case %#: keeps the value', async (...[v, xml, warning]) => {
    const { bytes, warnings } = await writeRows(xlsx, [{ v }]);
    expect(await sheetOf(bytes)).toContain(`<c r="A2" ${xml}</c>`);
    expect(warnings).toEqual(warning ? [warning] : []);
  });

  it('gives parse-as-excel back any text, and dates as dates', async () => {
    const unit = fc.constantFrom(
      '_',
      'x0041',
      '_x000D_',
      '\0',
      '\r',
      '\n',
      ' ',
      '=',
      '<',
      '&',
      '😀',
    );
    const anyTexts = fc.array(fc.string({ unit, minLength: 1 }), { minLength: 1 });
    await fc.assert(
      fc.asyncProperty(anyTexts, async (texts) => {
        const written = texts.map((v) => ({ v, day: new LocalDate(0) }));
        const { bytes } = await writeRows(xlsx, written);
        const { rows } = await runRecipe("parse-as-excel :body '0' true", [{ body: bytes }]);
        expect(rows).toMatchObject(texts.map((v) => ({ v, day: '1970-01-01' })));
      }),
      { numRuns: 25 },
    );
  });

  it('heads a late column, and writes the same bytes for any batch size', async () => {
    const rows = [{ a: 1 }, { b: 'x', a: null }];
    const { bytes } = await writeRows(xlsx, rows, { batchSize: 1 });
    const sheet = await sheetOf(bytes);
    expect(sheet).toContain(`<c r="B1" ${inline('b')}</c>`);
    expect(sheet).toContain(`<row r="3"><c r="B3" ${inline('x')}</c></row>`);
    expect(bytes).toEqual((await writeRows(xlsx, rows)).bytes);
  });

  it('gives a sheet without rows the expected header', async () => {
    const { bytes } = await writeRows(xlsx, [], { expected: ['a'] });
    expect(await sheetOf(bytes)).toContain(`<c r="A1" ${inline('a')}</c></row></sheetData>`);
  });

  it('refuses text that is too long for a cell', async () => {
    const rows = [{ v: 'x'.repeat(32_767) }, { v: 'x'.repeat(32_768) }];
    await expect(writeRows(xlsx, rows)).rejects.toThrow("cell A3 (column 'v') has 32,768");
  });

  it('refuses more columns than a sheet has', async () => {
    const columns = Array.from({ length: 16_385 }, (_, index) => `c${index + 1}`);
    await expect(writeRows(xlsx, [], { columns })).rejects.toThrow("'c16385' does not fit");
    const { bytes } = await writeRows(xlsx, [], { columns: columns.slice(1) });
    expect(await sheetOf(bytes)).toContain('<c r="XFD1"');
  });

  it('refuses more rows than a sheet has under its header', async () => {
    const rows = new Array<{ v: null }>(1_048_576).fill({ v: null });
    await expect(writeRows(xlsx, rows)).rejects.toMatchObject({ code: 'too-many-rows' });
  });
});

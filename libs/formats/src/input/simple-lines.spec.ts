import fc from 'fast-check';

import { csvCutting } from '../csv/csv-cutting';
import { standardDialect } from '../csv/dialect';
import { EVERY_LINE, FILLED_LINES } from '../text/line-cutting';
import { BOUNDS_PER_ROW } from './batch';
import { ByteStream } from './byte-stream';
import { cutBatches, type Cutting } from './cut-batches';
import { cutSimpleLines } from './simple-lines';

const PARTS = ['a', 'é', 'a longer run of plain text', ',', ';', '\t', ' ', '"', '""', '"x"', ',"'];
const LINE_ENDS = ['\n', '\n', '\n', '\r\n', '\r'];
const text = fc
  .array(fc.constantFrom(...PARTS, ...LINE_ENDS), { maxLength: 60, size: 'max' })
  .map((parts) => parts.join(''));

async function cut(file: string, cutting: Cutting, limit: number) {
  const stream = new ByteStream(
    (async function* () {
      yield Buffer.from(file);
    })(),
  );
  const rows: [line: number, text: string][] = [];
  let skipped = 0;
  for await (const batch of cutBatches(stream, cutting, { column: 'body', firstLine: 1, limit })) {
    for (let at = 0; at < batch.bounds.length; at += BOUNDS_PER_ROW) {
      const [start, end, line] = batch.bounds.subarray(at);
      rows.push([batch.firstLine + line, Buffer.from(batch.bytes.subarray(start, end)).toString()]);
    }
    skipped += batch.skipped;
  }
  return { rows, skipped };
}

test('the fast cut takes plain lines, and stops at a quoted line break', () => {
  const bytes = Buffer.from('a,b\r\n"c,d",e\n"f\ng"\nh\n');
  const lines = cutSimpleLines(bytes, 0, 0, ','.charCodeAt(0));
  expect([...lines!.bounds]).toEqual([0, 3, 0, 5, 12, 1]);
  expect(lines!.nextStart).toBe(13);
});

test.each([
  ['CSV', csvCutting(standardDialect(','))],
  ['TSV', csvCutting(standardDialect('\t'))],
  ['space-separated text', csvCutting(standardDialect(' '))],
  ['every line', EVERY_LINE],
  ['filled lines', FILLED_LINES],
])('the fast and the general cut find the same rows in %s', async (_, cutting) => {
  const general = { ...cutting, simpleDelimiter: undefined };
  await fc.assert(
    fc.asyncProperty(text, fc.constantFrom(Infinity, 1, 3), async (file, limit) => {
      expect(await cut(file, cutting, limit)).toEqual(await cut(file, general, limit));
    }),
    { numRuns: 2000 },
  );
});

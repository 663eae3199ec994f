import fc from 'fast-check';
import Papa from 'papaparse';

import { runFile } from '../../../../test/support/run-file';
import { runRecipe } from '../../../../test/support/run-recipe';
import { writeRecords } from './write-records';

const textOf = (parts: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...parts), { maxLength }).map((each) => each.join(''));
const PARTS = ['a', 'b', 'é', '😀', 'a longer run of plain text', ',', ';', '\t', '"', '""', ' '];

const table = fc.integer({ min: 1, max: 5 }).chain((width) => {
  const cell = textOf([...PARTS, '\n', '\r', '\r\n'], 6);
  const filled = fc
    .array(cell, { minLength: width, maxLength: width })
    .filter((row) => /[ab]/.test(row.join('')));
  return fc.array(filled, { minLength: 1, maxLength: 6 });
});

test('the byte scanner reads any line as Papa Parse does', async () => {
  await fc.assert(
    fc.asyncProperty(
      textOf(PARTS, 16),
      fc.constantFrom(',', ';', '\\t', ' '),
      async (text, delimiter) => {
        const recipe = [`parse-as-csv :body '${delimiter}'`];
        const line = `${text}a`;
        // A file's line is still bytes when it is parsed; a literal row is a string.
        const fast = await runFile(recipe, line, { cut: { by: 'line' } });
        const general = await runRecipe(recipe, [{ body: line }]);
        expect([fast.rows, fast.rejected.length]).toEqual([general.rows, general.rejected.length]);
      },
    ),
    { numRuns: 500 },
  );
});

test('a table that Papa Parse wrote is read back, whatever its line ends and quoting', async () => {
  await fc.assert(
    fc.asyncProperty(
      table,
      fc.constantFrom('\n', '\r', '\r\n'),
      fc.boolean(),
      async (cells, newline, quotes) => {
        const file = Papa.unparse(cells, { newline, quotes });
        const { rows } = await runFile(['parse-as-csv :body', 'drop :body'], file);
        expect(rows.map(Object.values)).toEqual(cells);
      },
    ),
    { numRuns: 300 },
  );
});

test.each([
  ['csv', ','],
  ['tsv', '\t'],
] as const)(
  '%s is written as Papa Parse writes it, from bytes and from strings',
  async (format, delimiter) => {
    await fc.assert(
      fc.asyncProperty(table, fc.boolean(), fc.boolean(), async (cells, quotes, readsCells) => {
        const names = cells[0].map((_, index) => `body_${index + 1}`);
        const reads = readsCells ? names.map((name) => `copy :${name} :${name}`) : [];
        const file = Papa.unparse(cells, { delimiter: ';', quotes });
        const { text } = await runFile(["parse-as-csv :body ';'", 'drop :body', ...reads], file, {
          format,
        });
        expect(text).toBe(writeRecords([names, ...cells], delimiter));
      }),
      { numRuns: 300 },
    );
  },
);

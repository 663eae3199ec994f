import { runFile } from '../../../../test/support/run-file';

const PARSE = ["parse-as-csv :body ',' true", 'drop :body'];
/** Makes the cell a string. Only a cell that is still bytes is looked up. */
const DECODE = 'copy :a :a true';

function fileOf(count: number, cellOf: (index: number) => string): string {
  return `a,n\n${Array.from({ length: count }, (_, index) => `${cellOf(index)},${index}\n`).join('')}`;
}

async function outcomeOf(steps: string[], file: string) {
  const { text, counts, warnings, rejected } = await runFile([...PARSE, ...steps], file, {
    format: 'csv',
  });
  return { text, counts, warnings, rejected };
}

const cycle = (cells: string[]) => (index: number) => cells[index % cells.length];

test.each([
  [
    'text',
    ['trim :a', 'uppercase :a'],
    [' é ', 'e', '', 'e ', 'sixteen bytes 16', 'sixteen bytes 16+'],
  ],
  ['numbers', ['set-type :a int'], ['7', '07', '-7', '']],
  [
    'dates, some of them bent',
    ["parse-as-simple-date :a 'MM/dd/yyyy'", "format-date :a 'yyyy-MM-dd'"],
    ['12/11/2020', '02/30/2021', '01/02/2003'],
  ],
  [
    'dates, some of them rejected',
    ["parse-as-datetime :a 'yyyy-MM-dd HH'"],
    ['2020-01-02 03', 'soon'],
  ],
])('remembered results are those of the steps themselves: %s', async (_, steps, cells) => {
  const file = fileOf(5000, cycle(cells));
  expect(await outcomeOf(['copy :n :n true', ...steps], file)).toEqual(
    await outcomeOf([DECODE, ...steps], file),
  );
});

test('a value that is bent is warned of each time that it comes', async () => {
  const { warnings } = await outcomeOf(
    ["parse-as-simple-date :a 'MM/dd/yyyy'"],
    fileOf(5000, cycle(['02/28/2021', '02/30/2021'])),
  );
  expect(warnings.map(({ count }) => count)).toEqual([2500]);
});

test.each([
  ['never repeat', (index: number) => `v${index}`],
  ['outgrow the cache', (index: number) => `v${index >> 1}`],
])('values that %s are all converted', async (_, cellOf) => {
  const { text } = await outcomeOf(['uppercase :a'], fileOf(50_000, cellOf));
  expect(text).toBe(fileOf(50_000, (index) => cellOf(index).toUpperCase()));
});

import { DROVER, Running } from '../support/command';
import { useTemporaryFolder } from '../support/temporary-folder';

const folder = useTemporaryFolder();

const lines = (lineOf: (index: number) => string) =>
  Array.from({ length: 5000 }, (_, index) => `${lineOf(index)}\n`).join('');

test.each([
  [
    'CSV',
    "parse-as-csv :body ','\ndrop :body\nuppercase :body_2",
    // One row is too long for the scanners' memory.
    lines((n) => `${n},größe,"say ""${n}""", padded ,${'x'.repeat(n === 99 ? 2e6 : n % 40)}`),
  ],
  [
    'JSON',
    'parse-as-json :body\nuppercase :body_name',
    lines((n) => JSON.stringify({ id: n, name: `é${n}`, note: n % 3 ? 'a,"b"' : null, at: n / 8 })),
  ],
])('%s comes out the same where WebAssembly cannot run', async (_, recipe, input) => {
  folder.write('recipe', recipe);
  folder.write('input', input);
  const runWith = (flags: string[]) =>
    new Running(process.execPath, [...flags, DROVER, 'run', 'recipe', 'input'], {
      cwd: folder.root,
    }).finished;

  const expected = await runWith([]);
  expect(expected.stderr).toContain('5,000 written');
  expect(await runWith(['--no-expose-wasm'])).toEqual(expected);
});

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

import fc from 'fast-check';

import { drover } from '../support/command';
import { useTemporaryFolder } from '../support/temporary-folder';

const folder = useTemporaryFolder();

const cell = fc.oneof(
  fc.constantFrom(
    '',
    '7',
    'plain text',
    'Größe',
    '"a,b"',
    '"two\nlines"',
    '"say ""hi"""',
    '5" disk',
  ),
  fc.stringMatching(/^[a-z ]{20,60}$/),
);
const record = fc.oneof(
  {
    weight: 30,
    arbitrary: fc.array(cell, { minLength: 3, maxLength: 3 }).map((cells) => cells.join(',')),
  },
  { weight: 1, arbitrary: fc.constantFrom('', ',,', 'short', '1,"bad"quote,3', '1,2,3,4') },
);
const block = fc
  .array(record, { minLength: 200, maxLength: 300 })
  .map((lines) => `${lines.join('\r\n')}\n`);

/** Large enough for two helper threads to start, and to take many batches. */
const INPUT_BYTES = 40_000_000;

const RECIPE = [
  "parse-as-csv :body ',' true",
  'drop :body',
  'uppercase :b',
  'trim :absent',
  "send-to-error exp:{a == '7' && b == '7'} sevens",
  "filter-row exp:{c == 'Größe'}",
].join('\n');

const digest = (bytes: string | Buffer) => createHash('sha256').update(bytes).digest('hex');

async function resultWith(threads: number, args: string[], input?: string) {
  const options = ['--threads', String(threads), '--errors', 'errors'];
  const { status, stdout, stderr } = await drover(['run', 'recipe', ...args, ...options], {
    cwd: folder.root,
    input,
  });
  const files = (status === 0 ? ['errors', 'out.csv'] : []).map((name) =>
    readFileSync(folder.path(name)),
  );
  return { status, stderr, digests: [stdout, ...files].map(digest) };
}

test('output, errors, warnings and counts are the same on one thread and on three', async () => {
  folder.write('recipe', RECIPE);
  await fc.assert(
    fc.asyncProperty(block, async (lines) => {
      const half = lines.repeat(INPUT_BYTES / 2 / lines.length);
      const text = `a,b,c\n${half}1,2,3,4,late\n${half}`;
      folder.write('first.csv', text);
      folder.write('second.csv', `c,d,a\n${lines}`);

      const toFile = ['first.csv', 'second.csv', '-o', 'out.csv'];
      const expected = await resultWith(1, toFile);
      expect(expected.status).toBe(0);
      expect(await resultWith(3, toFile)).toEqual(expected);
      expect(await resultWith(3, [], text)).toEqual(await resultWith(1, [], text));
    }),
    { numRuns: 2, endOnFailure: true },
  );
}, 120_000);

test('the first failing row is the one reported, whichever thread meets it', async () => {
  folder.write('recipe', 'set-type :body long');
  const good = '1234567890123\n'.repeat(2_000_000);
  folder.write('numbers.txt', `${good}first\n${'later\n'.repeat(1_000_000)}`);
  const result = await resultWith(3, ['numbers.txt']);
  expect(result.stderr).toContain('line 2000001 of numbers.txt');
  expect(result).toEqual(await resultWith(1, ['numbers.txt']));
});

test('a recipe with variables sees every row in order', async () => {
  folder.write(
    'recipe',
    'increment-variable n 1 true\nset-column :n exp:{n}\nfilter-row exp:{n < 300000}',
  );
  folder.write('lines.txt', `${'x'.repeat(99)}\n`.repeat(300_000));
  const { stdout } = await drover(['run', 'recipe', 'lines.txt', '--threads', '3'], {
    cwd: folder.root,
  });
  expect(stdout).toBe(`body,n\n${'x'.repeat(99)},300000\n`);
});

import { drover } from '../support/command';
import { useTemporaryFolder } from '../support/temporary-folder';

const folder = useTemporaryFolder();
const run = (...args: string[]) => drover(args, { cwd: folder.root });

const TABLE = 'name,zip,count\nAna,01234,4\nBo,99999,\n';

test.each(['csv', 'tsv', 'jsonl', 'json', 'xlsx', 'parquet'])(
  'what is suggested for a %s file is a recipe that reads it back',
  async (format) => {
    folder.write('parse', "parse-as-csv :body ',' true\ndrop :body\nset-type :count int");
    await run('run', 'parse', folder.write('table', TABLE), '-o', `saved.${format}`);

    folder.write('suggested', (await run('suggest', `saved.${format}`)).stdout);
    const { status, stdout } = await run('run', 'suggested', `saved.${format}`);
    // Wrangler gives a workbook's numbers as doubles.
    expect([status, stdout]).toEqual([
      0,
      format === 'xlsx' ? TABLE.replace(',4\n', ',4.0\n') : TABLE,
    ]);
  },
);

test('a binary file is refused by name', async () => {
  folder.write('picture.png', Buffer.from('89504e470d0a1a0a0000000d4948445200000001', 'hex'));
  expect(await run('suggest', 'picture.png')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/picture.png.*binary/),
  });
});

test("a Parquet file's own column body can be parsed by the first step", async () => {
  await run(
    'run',
    folder.write('nothing', ''),
    folder.write('table', TABLE),
    '-o',
    'lines.parquet',
  );
  folder.write('parse', "parse-as-csv :body ',' true\ndrop :body");
  expect((await run('run', 'parse', 'lines.parquet')).stdout).toBe(TABLE);
});

import { chmodSync, readdirSync, statSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

import { drover, startDrover } from '../support/command';
import { useTemporaryFolder } from '../support/temporary-folder';
import { until } from '../support/test-server';

const folder = useTemporaryFolder();
const cwd = folder.root;

const PARSE = "parse-as-csv :body ',' true\ndrop :body\n";
const ORDERS = 'id,qty\n1,4\n2,0\n3,many\n';
const drafts = () => readdirSync(cwd).filter((name) => name.endsWith('.tmp'));

function run(recipe: string | Buffer, args: string[], input: string | Buffer = ORDERS) {
  folder.write('recipe', recipe);
  return drover(['run', 'recipe', ...args], { cwd, input });
}

test('data goes to standard output, and the account of rows to standard error', async () => {
  expect(await run(`${PARSE}filter-row exp:{qty == '0'}`, [])).toEqual({
    status: 0,
    stdout: 'id,qty\n1,4\n3,many\n',
    stderr: 'rows: 3 read, 2 written, 1 filtered, 0 rejected (and 1 header or blank line)\n',
  });
});

test.each([
  ['tsv', 'id\tqty\n1\t4\n'],
  ['jsonl', '{"id":1,"qty":"4"}\n'],
  ['json', '[\n{"id":1,"qty":"4"}\n]\n'],
])('%s is chosen by --format or by the extension', async (format, expected) => {
  const recipe = `${PARSE}set-type :id int`;
  expect((await run(recipe, ['--format', format], 'id,qty\n1,4')).stdout).toBe(expected);
  await run(recipe, ['-o', `out.${format}`], 'id,qty\n1,4');
  expect(folder.read(`out.${format}`)).toBe(expected);
});

test('a table is aligned by display width, and cannot drive the terminal', async () => {
  const { stdout } = await run(PARSE, ['--format', 'table'], 'city,n\n東京,1\n\u001b[2J,22\n');
  expect(stdout).toBe('city       n\n─────────  ──\n東京       1\n\\u001b[2J  22\n');
});

test('an output without rows still has its header', async () => {
  expect((await run(`${PARSE}rename :qty :n`, [], 'id,qty\n')).stdout).toBe('id,n\n');
  expect((await run(PARSE, ['--format', 'json'], '')).stdout).toBe('[]\n');
});

test('--columns picks and orders the output, and says what it left out', async () => {
  const { stdout, stderr } = await run(PARSE, ['--columns', 'note,qty'], 'id,qty\n1,4\n');
  expect(stdout).toBe('note,qty\n,4\n');
  expect(stderr).toContain("'id' is not among --columns");
});

test.each(['NAME', 'nmae'])('--columns points out the misspelt %s', async (name) => {
  const { stderr } = await run(PARSE, ['--columns', name], 'id,name\n1,Ana\n');
  expect(stderr).toContain('Columns left out: 2.');
  expect(stderr).toContain(`The row has no '${name}'. Did you mean 'name'?`);
});

test('--guard-formulas guards text and headers, but not signed numbers', async () => {
  const { stdout } = await run(PARSE, ['--guard-formulas'], '@a,b\n=1+1,-2.5\n');
  expect(stdout).toBe('"\'@a",b\n"\'=1+1",-2.5\n');
});

test.each([
  ['lines', '{"body":"a"}\n{"body":""}\n{"body":"b"}\n'],
  ['text', '{"body":"a\\n\\nb\\n\\n"}\n'],
  ['bytes', '{"body":"YQoKYgoK"}\n'],
])('--input-format %s', async (format, expected) => {
  expect(
    (await run('', ['--input-format', format, '--format', 'jsonl'], 'a\n\nb\n\n')).stdout,
  ).toBe(expected);
});

describe('rejected rows', () => {
  const recipe = `${PARSE}send-to-error exp:{qty == '0'} 'None ordered'`;

  test('go to the errors file, with their place', async () => {
    folder.write('orders.csv.gz', gzipSync(ORDERS));
    expect((await run(recipe, ['orders.csv.gz', '--errors', 'errors.jsonl'])).status).toBe(0);
    expect(JSON.parse(folder.read('errors.jsonl'))).toEqual({
      file: 'orders.csv.gz',
      line: 3,
      step: 3,
      code: 1,
      message: expect.stringContaining('None ordered'),
      row: { id: '2', qty: '0' },
    });
  });

  test('give exit code 3 without one', async () => {
    const { status, stdout, stderr } = await run(recipe, []);
    expect([status, stdout]).toEqual([3, 'id,qty\n1,4\n3,many\n']);
    expect(stderr).toMatch(/input line 3, step 3: None ordered[^]*--errors/);
  });
});

describe('an output file', () => {
  beforeEach(() => chmodSync(folder.write('out.csv', 'old'), 0o600));
  afterEach(() => expect(drafts()).toEqual([]));

  test('is replaced, and keeps its permissions', async () => {
    await run(PARSE, ['-o', 'out.csv']);
    expect(folder.read('out.csv')).toBe(ORDERS);
    expect(statSync(folder.path('out.csv')).mode & 0o777).toBe(0o600);
  });

  test('is left as it was by a run that fails', async () => {
    const { status, stderr } = await run(`${PARSE}set-type :qty int`, ['-o', 'out.csv']);
    expect([status, folder.read('out.csv')]).toEqual([1, 'old']);
    expect(stderr).toMatch(/^recipe:3:1: error.*step 3.*input line 4, column 'qty', value "many"/);
  });

  test('is left as it was by a warning under --strict', async () => {
    const { status, stderr } = await run(`${PARSE}trim :qtty`, ['-o', 'out.csv', '--strict']);
    expect([status, folder.read('out.csv')]).toEqual([1, 'old']);
    expect(stderr).toContain("Did you mean 'qty'?");
  });

  test('is left as it was by Ctrl-C', async () => {
    folder.write('recipe', PARSE);
    const running = startDrover(['run', 'recipe', '-o', 'out.csv'], { cwd });
    await until(() => drafts().length > 0);
    running.child.kill('SIGINT');
    expect([(await running.finished).status, folder.read('out.csv')]).toEqual([130, 'old']);
  });
});

describe('a column that first appears late', () => {
  const input = `a\n${'1\n'.repeat(400_000)}2,late\n`;

  test('joins the header of a file', async () => {
    expect((await run(PARSE, ['-o', 'out.csv'], input)).status).toBe(0);
    expect(folder.read('out.csv')).toBe(`a,body_2\n${'1,\n'.repeat(400_000)}2,late\n`);
  });

  test('is rejected on a pipe, with the cures', async () => {
    const { status, stderr } = await run(PARSE, [], input);
    expect(status).toBe(3);
    expect(stderr).toMatch(/line 400002: The column 'body_2'.*--columns.*JSON Lines/);
  });
});

describe('in a pipeline', () => {
  test('rows come out while the input is still open', async () => {
    folder.write('recipe', PARSE);
    const running = startDrover(['run', 'recipe'], { cwd });
    running.child.stdin.write('a,b\n1,2\n');
    await running.prints(/1,2\n/);
    running.child.stdin.end('3,4\n');
    expect((await running.finished).stdout).toBe('a,b\n1,2\n3,4\n');
  });

  test('a failure ends the run while the input is still open', async () => {
    folder.write('recipe', 'set-type :body int');
    const running = startDrover(['run', 'recipe'], { cwd });
    running.child.stdin.write('many\n');
    expect((await running.finished).status).toBe(1);
  });

  test('a closed pipe ends the command quietly', async () => {
    folder.write('recipe', '');
    folder.write('long.txt', 'a line of text\n'.repeat(500_000));
    const running = startDrover(['run', 'recipe', 'long.txt'], { cwd });
    await running.prints(/text/);
    running.child.stdout.destroy();
    expect(await running.finished).toMatchObject({ status: 0, stderr: '' });
  });
});

test('a recipe may be saved as UTF-16 with CRLF, and an expression may span lines', async () => {
  const recipe =
    '\ufeff// Doubles\r\nset-column :body exp:{\r\n  body + body\r\n}\r\nuppercase :body\r\n';
  expect((await run(Buffer.from(recipe, 'utf16le'), [], 'ab')).stdout).toBe('body\nABAB\n');
});

test('a table for lookups is a file beside the recipe', async () => {
  folder.write('lookup/lands.csv', 'code,name\nNO,Norway\n');
  folder.write('lookup/recipe', "table-lookup :body 'lands'\nkeep :body_name");
  expect((await drover(['run', 'lookup/recipe'], { cwd, input: 'NO' })).stdout).toBe(
    'body_name\nNorway\n',
  );
});

test.each([
  [['run'], 2, /missing required argument/],
  [['run', 'absent'], 2, /Cannot read the recipe absent/],
  [['run', 'recipe', '--threads', '0'], 2, /whole number/],
  [['run', 'recipe', '--encoding', 'klingon'], 2, /windows-1252/],
  [['run', 'recipe', '--format', 'pdf'], 2, /parquet/],
  [['run', 'recipe', '-o', 'out.csv.gz'], 2, /does not write .gz/],
  [['run', 'recipe', '-o', 'same', '--errors', 'same'], 2, /own file/],
  [['run', 'recipe', 'absent.csv'], 1, /absent.csv. There is no such file/],
  [['run', 'recipe', '.'], 1, /folder/],
  [['run', 'recipe', '-o', 'absent/out.csv'], 1, /folder does not exist/],
])('%j exits with %i and a plain message', async (args, status, message) => {
  folder.write('recipe', PARSE);
  const finished = await drover(args, { cwd });
  expect(finished).toEqual({ status, stdout: '', stderr: expect.stringMatching(message) });
  expect(finished.stderr).not.toMatch(/^\s+at /m);
});

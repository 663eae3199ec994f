import { execFileSync } from 'node:child_process';
import { cpSync, createWriteStream, existsSync, readdirSync } from 'node:fs';
import path from 'node:path';

import { drover, PROJECT_ROOT, startDrover } from '../support/command';
import {
  environmentIn,
  exportOf,
  fileSink,
  fileSource,
  partsIn,
  runExport,
  schemaText,
  type StageJson,
  stageOf,
  wrangler,
} from '../support/pipelines';
import { S3_ACCESS_ID, S3_ACCESS_KEY, S3Server } from '../support/s3-server';
import { useTemporaryFolder } from '../support/temporary-folder';
import { until } from '../support/test-server';

const folder = useTemporaryFolder();
const parts = (name: string) => partsIn(folder.path(name));

function pipeline(command: string, exported: unknown, args: string[] = [], env = {}) {
  folder.write('pipeline.json', JSON.stringify(exported));
  return drover(['pipeline', command, 'pipeline.json', ...args], { cwd: folder.root, env });
}

const LARGE_ROWS = 100_000;
beforeAll(() => {
  folder.write('p.csv', '1,Ana Roe\n2,Bo Berg\n');
  const lines = Array.from(
    { length: LARGE_ROWS },
    (_, id) => `${id},"${'text\n'.repeat(id % 3)}${'x'.repeat(170)}"\n`,
  );
  folder.write('large.csv', `id,note\n${lines.join('')}`);
});

test('an old export runs unchanged with --upgrade and --arg', async () => {
  const old = ({ name, plugin }: StageJson, artifact: string, version: string) => ({
    name,
    plugin: { ...plugin, label: name, artifact: { name: artifact, version, scope: 'SYSTEM' } },
    outputSchema: [{ name: 'etlSchemaBody', schema: '' }],
    _uiPosition: { left: '10px' },
  });
  const directives = 'parse-as-csv body , false\ndrop body\nrename body_1 id\nrename body_2 name';
  const stages = [
    old(
      fileSource('File', '${dir}/p.csv', { delimiter: ',', maxSplitSize: '1', fileRegex: '' }),
      'core-plugins',
      '2.0.0-SNAPSHOT',
    ),
    old(
      stageOf('Wrangler', 'Wrangler', 'transform', {
        threshold: '1',
        directives,
        schema: schemaText({ id: 'long' }),
      }),
      'wrangler-transform',
      '3.1.0',
    ),
    old(
      fileSink('File2', { path: '${dir}/old', format: 'json', suffix: '' }),
      'core-plugins',
      '2.0.0',
    ),
  ];
  const { config } = exportOf(stages);
  const exported = {
    artifact: { name: 'cdap-data-pipeline', version: '5.0.0' },
    config: { ...config, schedule: '0 * * * *', engine: 'mapreduce' },
  };

  const refused = await pipeline('run', exported, ['--arg', 'dir=.']);
  expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining('[4.0.0,5.0.0)')]);
  const { status, stderr } = await pipeline('run', exported, ['--arg', 'dir=.', '--upgrade']);
  expect([status, parts('old')]).toEqual([0, '{"id":1}\n{"id":2}\n']);
  expect(stderr).toContain(
    "warning: Wrangler: The column 'name' is not in the schema, and was dropped. (2 times in all)",
  );
});

test('validate checks a macro only when it has its argument', async () => {
  const exported = exportOf([fileSource('in', 'p.csv'), fileSink('out', { format: '${format}' })]);
  expect(await pipeline('validate', exported)).toEqual({
    status: 0,
    stdout: '',
    stderr: 'No problems.\n',
  });
  const { status, stdout } = await pipeline('validate', exported, [
    '--arg',
    'format=xls',
    '--json',
  ]);
  expect([status, JSON.parse(stdout).errors[0].causes]).toEqual([
    2,
    [{ stage: 'out', property: 'format' }],
  ]);
});

test('a secret comes from the environment, and is never shown', async () => {
  const exported = exportOf([fileSource('in', '${secure(my-file)}'), fileSink('secret')]);
  expect(await pipeline('run', exported)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('DROVER_SECRET_MY_FILE'),
  });
  const { stderr } = await pipeline('run', exported, [], { DROVER_SECRET_MY_FILE: 'hunter2' });
  expect(stderr).toContain("There is no file at '***'.");
});

test('several threads give the same records, errors and counts as one', async () => {
  folder.write('lands.csv', 'id,land\n99999,Peru\n');
  const directives = [
    "parse-as-csv :body ',' true",
    'drop :body',
    "send-to-error exp:{id =$ '77'}",
    "table-lookup :id 'lands'",
  ];
  const runOn = async (threads: string) => {
    const stages = [
      fileSource('in', 'large.csv'),
      wrangler('prep', directives, { id: 'int', note: 'string', id_land: 'string' }),
      fileSink('good', { path: `good-${threads}` }),
      stageOf('collect', 'ErrorCollector', 'errortransform'),
      fileSink('bad', { path: `bad-${threads}` }),
    ];
    const { stderr } = await pipeline(
      'run',
      exportOf(stages, ['in > prep > good', 'prep > collect > bad']),
      ['--threads', threads],
    );
    return [stderr, parts(`good-${threads}`), parts(`bad-${threads}`)];
  };
  const [one, three] = [await runOn('1'), await runOn('3')];
  expect(one[0]).toContain('prep: Records: 100000 in, 99000 out, 0 filtered, 1000 error.');
  expect(three.map((text, index) => text === one[index])).toEqual([true, true, true]);
});

test('dropped error records give the exit code 3', async () => {
  const prep = wrangler(
    'prep',
    ['send-to-error exp:{true}'],
    { body: 'string' },
    { 'on-error': 'skip-error' },
  );
  expect(
    (await pipeline('run', exportOf([fileSource('in', 'p.csv'), prep, fileSink('dropped')])))
      .status,
  ).toBe(3);
});

test('an interrupt leaves nothing, even while the input is quiet', async () => {
  execFileSync('mkfifo', [folder.path('quiet')]);
  const file = folder.write(
    'quiet.json',
    JSON.stringify(exportOf([fileSource('in', 'quiet'), fileSink('stopped')])),
  );
  const running = startDrover(['pipeline', 'run', file], { cwd: folder.root });
  const writer = createWriteStream(folder.path('quiet'));
  await new Promise((resolve) => writer.write('a\n', resolve));
  running.child.kill('SIGINT');
  await new Promise((resolve) =>
    running.child.stderr.on('data', () => running.stderr.includes('was stopped') && resolve(true)),
  );
  writer.end();
  expect((await running.finished).status).toBe(130);
  expect(readdirSync(folder.root).filter((name) => /^\.drover|stopped/.test(name))).toEqual([]);
});

test('a run clears the staging of a killed command, but not that of a live one', async () => {
  folder.write('killed/keep', '');
  const staged = () => readdirSync(folder.path('killed')).filter((name) => name[0] === '.');
  const copy = (input: string, name: string) =>
    exportOf([fileSource('in', input), fileSink('out', { path: `killed/${name}` })]);
  execFileSync('mkfifo', [folder.path('endless')]);
  const file = folder.write('endless.json', JSON.stringify(copy('endless', 'a')));
  const running = startDrover(['pipeline', 'run', file], { cwd: folder.root });
  await until(() => staged().length > 0);

  await pipeline('run', copy('p.csv', 'b'));
  const whileAlive = staged();
  running.child.kill('SIGKILL');
  await running.finished;
  await pipeline('run', copy('p.csv', 'c'));
  expect(whileAlive).toHaveLength(1);
  expect(readdirSync(folder.path('killed')).sort()).toEqual(['b', 'c', 'keep']);
});

test("the operator's stages run, beside those that are refused by name", async () => {
  cpSync(path.join(PROJECT_ROOT, 'examples/plugins'), folder.path('plugins'), { recursive: true });
  folder.write(
    'plugins/rival.js',
    "exports.compatibility = ['0.1']; exports.stages = () => [{ name: 'File', type: 'batchsink' }];",
  );
  const stages = [
    fileSource('in', 'p.csv'),
    stageOf('it', 'Initials', 'transform', { field: 'body' }),
    fileSink('initials'),
  ];
  const { stderr } = await pipeline('run', exportOf(stages), [], { DROVER_PLUGINS: 'plugins' });
  expect(stderr).toContain("rival.js was refused: The stage 'File' needs a function 'encode'.");
  expect(parts('initials')).toBe('offset,body,initials\n0,"1,Ana Roe",AR\n10,"2,Bo Berg",BB\n');
});

test('drover run and check expand macros, but not the groups of a sed replacement', async () => {
  const recipe = folder.write(
    'macros.recipe',
    "${steps}\nfind-and-replace :body 's/(?<first>.)/${first}${mark}/'",
  );
  const args = ['--arg', 'steps=trim :body\nuppercase :body', '--arg', 'mark==!'];
  expect((await drover(['run', recipe, ...args], { input: ' ab\n' })).stdout).toBe('body\nA=!B\n');
  expect(await drover(['check', recipe])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Argument '\w+' is not defined/),
  });
});

describe('S3', () => {
  const s3 = new S3Server();
  beforeAll(async () => {
    await s3.start();
    await s3.client.createBucket({ Bucket: 'lake' });
  });
  afterAll(() => s3.stop());

  test('a folder is written in parts, with a manifest, once, and read back', async () => {
    const keys = {
      endpoint: `http://127.0.0.1:${s3.port}`,
      accessID: S3_ACCESS_ID,
      accessKey: S3_ACCESS_KEY,
    };
    const csv = { format: 'csv', enableQuotedValues: 'true', skipHeader: 'true' };
    const upload = exportOf([
      fileSource('in', 'large.csv', csv),
      fileSink('out', { path: 's3a://lake/notes', ...keys }),
    ]);
    expect((await pipeline('run', upload)).status).toBe(0);
    const { Contents = [] } = await s3.client.listObjectsV2({ Bucket: 'lake' });
    expect(Contents.map(({ Key }) => Key)).toEqual([
      'notes/_SUCCESS',
      expect.stringMatching(/^notes\/part-/),
    ]);
    expect((await pipeline('run', upload)).stderr).toContain("'s3a://lake/notes' already exists");

    const connection = { useConnection: 'true', connection: '${conn(lake)}' };
    const source = stageOf('in', 'S3', 'batchsource', {
      referenceName: 'in',
      path: 's3a://lake/no*',
      ...csv,
      ...connection,
    });
    const { stderr } = await pipeline('run', exportOf([source, fileSink('back')]), [], {
      DROVER_CONNECTION_LAKE: JSON.stringify(keys),
    });
    expect([stderr, existsSync(folder.path('back'))]).toEqual([
      expect.stringContaining(`back: Records: ${LARGE_ROWS} in`),
      true,
    ]);
  });

  test('a server calls only allowed hosts, and a second attempt writes nothing twice', async () => {
    const address = `127.0.0.1:${s3.port}`;
    const settings = {
      'fs.s3a.endpoint': `http://${address}`,
      'fs.s3a.access.key': S3_ACCESS_ID,
      'fs.s3a.secret.key': S3_ACCESS_KEY,
    };
    const sink = fileSink('out', {
      path: 's3://lake/again',
      fileSystemProperties: JSON.stringify(settings),
    });
    const attempt = (allowedHosts: string[]) =>
      runExport(
        exportOf([fileSource('in', 'p.csv'), sink]),
        environmentIn(folder.root, { settings: { allowedHosts } }),
      );
    expect((await attempt([])).failure?.message).toContain(`may not call ${address}`);

    const statuses = [(await attempt([address])).status, (await attempt([address])).status];
    // As after a kill between the records and the manifest.
    await s3.client.deleteObject({ Bucket: 'lake', Key: 'again/_SUCCESS' });
    statuses.push((await attempt([address])).status);
    expect(statuses).toEqual(['COMPLETED', 'COMPLETED', 'COMPLETED']);
    const { Contents = [] } = await s3.client.listObjectsV2({ Bucket: 'lake', Prefix: 'again/' });
    expect(Contents.map(({ Key }) => Key)).toEqual([
      'again/_SUCCESS',
      'again/part-00000-run-1.csv',
    ]);
  });
});

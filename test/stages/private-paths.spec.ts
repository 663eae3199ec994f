import { existsSync, symlinkSync } from 'node:fs';

import { file } from '@drover/runner/connections/connectors/file';

import {
  environmentIn,
  exportOf,
  fileSink,
  fileSource,
  partsIn,
  runExport,
  schemaText,
} from '../support/pipelines';
import { useTemporaryFolder } from '../support/temporary-folder';

// The root is a link to a folder that holds the server's data, and the key is a link too.
const folder = useTemporaryFolder();
const fileRoots = [folder.path('root')];
const privatePaths = ['key', 'key.*', 'base'].map((name) => folder.path(`real/data/${name}`));
const source = file.configure(new Map());
const reach = { fileRoots, privatePaths, allowedHosts: [], timeLimitMillis: 1000 };

beforeAll(() => {
  for (const name of ['mounted', 'data/key.old', 'data/base/table'])
    folder.write(`real/${name}`, 'hush\n');
  folder.write('real/data/keys.txt', 'open\n');
  symlinkSync(folder.path('real'), folder.path('root'));
  symlinkSync(folder.path('real/mounted'), folder.path('real/data/key'));
  symlinkSync(folder.path('real/data/base'), folder.path('real/alias'));
});

function copy(from: string, to: string) {
  const stages = [
    fileSource('in', from, { recursive: 'true', schema: schemaText({ body: 'string' }) }),
    fileSink('out', { path: to, writeHeader: 'false' }),
  ];
  const environment = environmentIn(folder.root);
  const settings = { ...environment.settings, fileRoots, privatePaths };
  return runExport(exportOf(stages), { ...environment, settings });
}

test.each(['data/key', 'mounted', 'data/key.old', 'data/base/table', 'alias/table'])(
  'neither a connection nor a pipeline reads %s',
  async (path) => {
    const request = { path, limit: 9, properties: new Map<string, string>() };
    await expect(source.sample(request, reach)).rejects.toThrow(/no readable file/);
    expect((await copy(path, 'out')).status).toBe('FAILED');
  },
);

test('a folder shows, and gives a pipeline, only its other files', async () => {
  expect(await source.browse({ path: 'data', limit: 1 }, reach)).toMatchObject({
    totalCount: 1,
    entities: [{ name: 'keys.txt' }],
  });
  await copy('data', 'copy');
  expect(partsIn(folder.path('real/copy'))).toBe('open\n');
});

test.each(['data/key.next', 'data/key.next/deep', 'data/base/new', 'alias/new'])(
  'a pipeline does not write %s',
  async (path) => {
    const { failure } = await copy('data/keys.txt', path);
    expect(failure?.message).toContain("kept for the server's own files");
    expect(existsSync(folder.path(`real/${path}`))).toBe(false);
  },
);

import { renameSync, symlinkSync } from 'node:fs';
import fs from 'node:fs/promises';

import { useTemporaryFolder } from '../../../../../test/support/temporary-folder';
import { file } from '../connectors/file';
import { sampleFile } from '../samples/sample-file';
import { FileRoots } from './file-roots';
import { rangedSource } from './ranged-source';

const folder = useTemporaryFolder();

afterEach(() => jest.restoreAllMocks());

test.each(['folder', 'folder/data.txt'])(
  'refuses %s becoming a link after the check',
  async (swapped) => {
    const base = `race-${swapped.length}`;
    folder.write(`${base}/root/folder/data.txt`, 'inside');
    folder.write(`${base}/outside/folder/data.txt`, 'outside');
    const roots = await FileRoots.of([folder.path(`${base}/root`)]);

    const { open } = fs;
    const spy = jest.spyOn(fs, 'open').mockImplementationOnce((...args) => {
      renameSync(folder.path(`${base}/root/${swapped}`), folder.path(`${base}/moved`));
      symlinkSync(
        folder.path(`${base}/outside/${swapped}`),
        folder.path(`${base}/root/${swapped}`),
      );
      return open(...args);
    });
    const reading = roots.withEntry('/folder/data.txt', ({ handle }) => handle.readFile('utf8'));
    await expect(reading).rejects.toThrow(/no readable file/);
    expect(spy).toHaveBeenCalled();
  },
);

test('shows several roots by their full paths, also one that is a link', async () => {
  folder.write('first/a.txt', 'a');
  folder.write('real/b.txt', 'b');
  symlinkSync(folder.path('real'), folder.path('second'));
  const fileRoots = ['first', 'missing', 'second'].map((name) => folder.path(name));
  const reach = { fileRoots, allowedHosts: [], timeLimitMillis: 1000 };
  const pathsAt = async (path: string) => {
    const { entities } = await file.configure(new Map()).browse({ path, limit: 9 }, reach);
    return entities.map((entity) => entity.path);
  };

  expect(await pathsAt('/')).toEqual([folder.path('first'), folder.path('second')]);
  expect(await pathsAt(folder.path('second'))).toEqual([folder.path('second/b.txt')]);
  expect(await pathsAt('a.txt')).toEqual([folder.path('first/a.txt')]);
});

test('shortens a path only if it then means the same', async () => {
  const root = folder.path('nest');
  const inner = folder.write(`nest${root}/a.txt`, 'a');
  const roots = await FileRoots.of([root]);
  expect([`${root}/a.txt`, inner].map((each) => roots.shorten(each))).toEqual(['/a.txt', inner]);
});

test('a sample reads only the start of a large file', async () => {
  let farthest = 0;
  const source = rangedSource('huge.csv', 2 ** 40, (start, end) => {
    farthest = Math.max(farthest, end);
    return Promise.resolve(Buffer.alloc(end - start, '1,a\n'));
  });
  const { bytes } = await sampleFile(source, '', { path: '', limit: 1000, properties: new Map() });
  expect(bytes).toHaveLength(4000);
  expect(farthest).toBeLessThan(2 ** 20);
});

import { cpSync, promises, readdirSync, renameSync } from 'node:fs';

import {
  environmentIn,
  exportOf,
  fileSink,
  fileSource,
  partsIn,
  runExport,
  runOptions,
  schemaText,
} from '../../../../test/support/pipelines';
import { TemporaryFolder } from '../../../../test/support/temporary-folder';
import { readExport } from '../export/read-export';
import type { Checkpoints, RunOptions } from './run-options';
import { discardRun } from './run-pipeline';

let folder: TemporaryFolder;
beforeEach(() => {
  folder = new TemporaryFolder();
  folder.write('in/a.csv', ALL);
});
afterEach(() => {
  jest.restoreAllMocks();
  folder.remove();
});

const run = (exported: unknown, options?: Partial<RunOptions>) =>
  runExport(exported, environmentIn(folder.root), options);
const parts = (name: string) => partsIn(folder.path(name));
const entries = () => readdirSync(folder.root).sort();
const source = fileSource('in', 'in', {
  format: 'csv',
  skipHeader: 'true',
  schema: schemaText({ id: 'int', name: 'string' }),
});
const twoSinks = exportOf(
  [source, fileSink('a', { path: 'deep/a' }), fileSink('b')],
  ['in > a', 'in > b'],
);
const ALL = 'id,name\n1,Ana\n2,Bo\n3,Wen\n';

function memory(): Checkpoints {
  const texts = new Map<string, string>();
  return {
    read: async (stage) => texts.get(stage),
    write: async (stage, text) => void texts.set(stage, text),
  };
}

/** Leaves the folder as a kill just before the commit does. */
async function die(): Promise<void> {
  const snapshot = new TemporaryFolder();
  const beforeCommit = async () => {
    cpSync(folder.root, snapshot.root, { recursive: true });
    throw new Error('Killed');
  };
  await run(twoSinks, { beforeCommit });
  cpSync(snapshot.root, folder.root, { recursive: true });
  snapshot.remove();
  expect(entries()).toHaveLength(3);
}

test('a stopped run leaves nothing, and says where it was', async () => {
  const stop = new AbortController();
  const { status, failure } = await run(twoSinks, {
    signal: stop.signal,
    onProgress: () => stop.abort(),
  });
  expect([status, entries()]).toEqual(['KILLED', ['in']]);
  expect(failure?.message).toMatch(/^The run was stopped in stage 'in' on line \d+ of /);
});

test("a sink's failure to commit takes back the commits before it", async () => {
  const { failure } = await run(twoSinks, {
    beforeCommit: async () => void folder.write('b/other', ''),
  });
  expect([failure?.stage, entries()]).toEqual(['b', ['b', 'in']]);
});

test("a second attempt clears the first one's staging", async () => {
  await die();
  await run(twoSinks);
  expect([entries(), parts('deep/a'), parts('b')]).toEqual([['b', 'deep', 'in'], ALL, ALL]);
});

test('a run that is given up is cleared too', async () => {
  await die();
  await discardRun(readExport(twoSinks), runOptions(environmentIn(folder.root)));
  expect(entries()).toEqual(['in']);
});

test('a second attempt completes a commit that was half done', async () => {
  await run(twoSinks);
  renameSync(folder.path('b'), folder.path('lost'));
  expect((await run(twoSinks)).status).toBe('COMPLETED');
  expect([parts('deep/a'), parts('b')]).toEqual([ALL, ALL]);
});

test('after a whole commit it reads nothing again, but another run fails', async () => {
  const checkpoints = memory();
  const first = await run(twoSinks, { checkpoints });
  renameSync(folder.path('in'), folder.path('moved'));
  expect(await run(twoSinks, { checkpoints })).toMatchObject({
    status: 'COMPLETED',
    stages: first.stages,
  });
  expect((await run(twoSinks, { runId: 'run-2' })).failure?.message).toContain('already exists');
  expect(parts('b')).toBe(ALL);
});

test('two sinks cannot share a folder', async () => {
  const { failure } = await run(
    exportOf([source, fileSink('a'), fileSink('b', { path: 'a/b' })], ['in > a', 'in > b']),
  );
  expect([failure?.message, entries()]).toEqual([
    expect.stringContaining("overlaps that of the sink 'a'"),
    ['in'],
  ]);
});

test('a run with a lasting record fails, and leaves nothing, when the disk cannot take its output', async () => {
  const handle = await promises.open(folder.root);
  const sync = jest.spyOn(Object.getPrototypeOf(handle) as typeof handle, 'sync');
  await handle.close();
  const fail = () =>
    void sync.mockRejectedValue(Object.assign(new Error('i/o error'), { code: 'EIO' }));

  const atCommit = await run(twoSinks, { checkpoints: memory(), beforeCommit: async () => fail() });
  expect([atCommit.status, entries()]).toEqual(['FAILED', ['in']]);
  const beforeCommit = jest.fn();
  await run(twoSinks, { checkpoints: memory(), beforeCommit });
  expect([beforeCommit.mock.calls, entries()]).toEqual([[], ['in']]);
  expect((await run(twoSinks)).status).toBe('COMPLETED');
});

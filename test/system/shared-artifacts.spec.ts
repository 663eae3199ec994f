import { readFileSync } from 'node:fs';

import { add, moduleOf, resultOf } from '../support/artifacts';
import { configOf, wranglerOf } from '../support/hubs';
import { NS, TestPipeline } from '../support/server-pipelines';
import { TestServer } from '../support/test-server';

/** It has no worker, so every pipeline runs in the other. */
const server = new TestServer();
const other = new TestServer();

beforeAll(async () => {
  await server.start({ DROVER_MAX_EXECUTION_SECONDS: '3' }, ['--no-worker']);
  await other.start({ ...server.sharedDatabase, DROVER_FILE_ROOTS: server.data.path('files') });
});

afterAll(async () => {
  await other.dispose();
  await server.dispose();
});

test('another server sees at once that an artifact is added, deleted and added again', async () => {
  for (const stamp of ['1', '2']) {
    expect(await resultOf(other, 'stamp')).toBe(400);
    await add(server, 'stamps', '1.0.0', moduleOf('stamp', stamp));
    expect(await resultOf(other, 'stamp')).toBe(stamp);
    await server.delete(`${NS}/artifacts/stamps/versions/1.0.0`);
  }
});

test('an artifact gives its stages and directives to a pipeline in another process', async () => {
  await add(server, 'letters', '2.0.0', readFileSync('examples/plugins/initials.mjs'));
  await add(server, 'slugs', '1.0.0', readFileSync('examples/plugins/slugify.mjs'));
  await server.upload('names', 'Some Name\n');
  const artifact = { name: 'letters', version: '[2.0.0,3.0.0)', scope: 'USER' };
  for (const [name, transform, expected] of [
    ['staged', { name: 'Initials', artifact, properties: { field: 'body' } }, 'Some Name,SN\n'],
    ['wrangled', wranglerOf({ directives: 'slugify :body' }), 'some-name\n'],
  ] as const) {
    const pipeline = await new TestPipeline(server, name).deploy(
      configOf('names', transform, name),
    );
    const { runid } = await pipeline.run();
    expect(await pipeline.as(other).output(runid)).toBe(expected);
  }
});

test('a module that never ends loading is refused', async () => {
  const { status, body } = await add(server, 'endless', '1.0.0', 'for (;;);');
  expect([status, body.message]).toEqual([400, expect.stringContaining('time limit')]);
});

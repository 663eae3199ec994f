import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';

import { listenOnLoopback } from '../support/connections';
import { environmentIn, schemaText, stageOf } from '../support/pipelines';
import { problemsOf, recordSource, runIntoFile, type Types } from '../support/single-stage';
import { useTemporaryFolder } from '../support/temporary-folder';

const folder = useTemporaryFolder();
const elsewhere = useTemporaryFolder();

let calls: { method?: string; url?: string; token?: string; body: string }[] = [];
let replies: ((response: ServerResponse) => unknown)[] = [];
async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { method, url, headers } = request;
  calls.push({ method, url, token: headers.authorization, body: await text(request) });
  replies.shift()?.(response);
}
/** The last is not among the allowed hosts. */
const servers = [0, 1, 2].map(() =>
  createServer((request, response) => void serve(request, response)),
);
let [home, other, forbidden] = ['', '', ''];

beforeAll(async () => {
  const ports = await Promise.all(servers.map(listenOnLoopback));
  [home, other, forbidden] = ports.map((port) => `127.0.0.1:${port}`);
});
beforeEach(() => void (calls = []));
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));

const documentOf = (argument: object) =>
  JSON.stringify({ arguments: [{ name: 'v', ...argument }] });
const reply = (body: string) => (response: ServerResponse) => response.end(body);
const status =
  (code: number, location = '') =>
  (response: ServerResponse) =>
    response.writeHead(code, { location }).end();
const FINE = reply(documentOf({ value: 'fine' }));

/** The value that a later stage gets for the argument `v`, or why the run failed. */
async function valueSetBy(properties: Types, ...answers: typeof replies): Promise<string> {
  replies = answers;
  const stages = [
    stageOf('set', 'ArgumentSetter', 'action', {
      ...(!properties.path && { url: `http://${home}/a` }),
      ...properties,
    }),
    recordSource(folder, { id: 'int' }, [{ id: 1 }]),
    stageOf('add', 'AddField', 'transform', { fieldName: 'v', fieldValue: '${v}' }),
  ];
  const environment = environmentIn(folder.root, { settings: { allowedHosts: [home, other] } });
  const { records, failure } = await runIntoFile(folder, stages, environment, {
    arguments: new Map([['v', 'overridden']]),
  });
  return failure?.message ?? records?.[0].v;
}

test.each([
  [undefined, 12, '12'],
  ['INT', '12', '12'],
  ['short', 12, '12'],
  ['float', 2, '2.0'],
  ['double', 1e10, '1.0E10'],
  ['char', 'xy', 'x'],
  ['array', ['a', 1], 'a\n1'],
  ['map', { a: 1, b: 'x' }, 'a:1,b:x'],
  ['schema', [{ name: 'id', type: 'short' }], schemaText({ id: 'int' })],
  [
    'schema',
    [{ name: 'id', type: 'long', nullable: false }],
    expect.stringContaining('"type":"long"}'),
  ],
  ['short', 99_999, expect.stringContaining("The argument 'v' cannot be set.")],
  ['array', 'a', expect.stringContaining('not a list')],
  ['date', 'a', expect.stringContaining("'date' is not a type")],
])('the %s %j', async (type, value, expected) => {
  expect(await valueSetBy({}, reply(documentOf({ type, value })))).toEqual(expected);
});

test('sends its request, and keeps the headers from other origins and from imports', async () => {
  const properties = {
    method: 'post',
    body: 'é',
    requestHeaders: 'Accept:*/*; Authorization: Bearer a:b',
  };
  const document = documentOf({ type: 'import', value: `http://${home}/d` });
  const answers = [
    status(307, '/b'),
    status(302, `http://${other}/c`),
    reply(document),
    reply('imported'),
  ];
  expect(await valueSetBy(properties, ...answers)).toBe('imported');
  expect(calls).toEqual([
    { method: 'POST', url: '/a', token: 'Bearer a:b', body: 'é' },
    { method: 'POST', url: '/b', token: 'Bearer a:b', body: 'é' },
    { method: 'GET', url: '/c', body: '' },
    { method: 'GET', url: '/d', body: '' },
  ]);
});

test('calls no host that is not allowed, by a URL, a redirect or an import', async () => {
  const url = `http://${forbidden}/forbidden`;
  expect(await valueSetBy({ url })).toContain('DROVER_ALLOW_HOSTS');
  expect(await valueSetBy({}, status(302, url))).toContain('DROVER_ALLOW_HOSTS');
  expect(await valueSetBy({}, reply(documentOf({ type: 'import', value: url })))).toContain(
    'DROVER_ALLOW_HOSTS',
  );
  expect(calls.map((call) => call.url)).toEqual(['/a', '/a']);
});

test.each<[Types, typeof replies, string]>([
  [{ numRetries: '1' }, [status(503), FINE], 'fine'],
  [{}, [status(204), FINE], 'status 204'],
  [{ followRedirects: 'false' }, [status(302, '/b'), FINE], 'status 302'],
  [{}, Array(9).fill(status(302, '/a')), 'status 302'],
  [{ readTimeout: '50' }, [], 'timed out after 50 ms of reading'],
  [
    { readTimeout: '200' },
    [(response) => response.write('{')],
    'timed out after 200 ms of reading',
  ],
  [{}, [reply(' '.repeat(17 * 1024 * 1024))], 'longer than'],
  [{}, [reply('{"arguments":')], 'cannot be read'],
  [{}, [reply('[]')], 'no list of arguments'],
  [
    {},
    [reply(documentOf({ type: 'import', value: `file://${folder.root}/a` }))],
    'not an http or https URL',
  ],
])('with %j, case %#', async (properties, answers, outcome) => {
  expect(await valueSetBy(properties, ...answers)).toContain(outcome);
});

test('reads a file only within the roots', async () => {
  const document = documentOf({ value: 'from a file' });
  expect(await valueSetBy({ path: folder.write('a.json', document) })).toBe('from a file');
  expect(await valueSetBy({ path: elsewhere.write('a.json', document) })).toContain(
    'DROVER_FILE_ROOTS',
  );
});

test.each<[Types, string[]]>([
  [{}, ['url']],
  [
    { url: 'ftp://127.0.0.1/a', method: 'TAKE', requestHeaders: 'a', numRetries: '-1' },
    ['url', 'method', 'requestHeaders', 'numRetries'],
  ],
  [{ url: '${url}', path: 'a.json' }, ['url', 'path']],
])('the problems of %j', async (properties, causes) => {
  const stage = stageOf('set', 'ArgumentSetter', 'action', properties);
  const problems = await problemsOf(stage, undefined, environmentIn(folder.root));
  expect(problems.flatMap((problem) => problem.slice(1))).toEqual(causes);
});

import { writeJson } from '@drover/values';

import { expectRecordedOutcome, recordedCases } from '../support/conformance';
import { useServer, V2 } from '../support/test-server';

const server = useServer({ DROVER_LOG_LEVEL: 'error' });

const transform = (body: object | string) => server.post(`${V2}/transform`, body);

test.each(['directives.jsonl', 'expressions.jsonl'])(
  'every case of %s holds over HTTP',
  async (file) => {
    for (const { name, recipe, rows, expect: recorded } of recordedCases(file)) {
      const { status, body } = await transform(
        `{"directives":${JSON.stringify(recipe)},"rows":${writeJson(rows)}}`,
      );
      expect([name, status]).toEqual([name, recorded.failure ? 400 : 200]);
      expectRecordedOutcome({ ...body, failure: body.phase }, recorded);
    }
  },
);

test('numbers are typed by their text, and members keep their order', async () => {
  const row =
    '{"z":1,"2":1.0,"1":9007199254740993,"huge":123456789012345678901,"raw":{"$bytes":"AA=="},"none":null,"list":[1.50]}';
  const { body } = await transform(`{"directives":[],"rows":[${row}]}`);
  expect(body.headers).toEqual(['z', '2', '1', 'huge', 'raw', 'none', 'list']);
  expect(body.types).toEqual({
    z: 'Int',
    2: 'Double',
    1: 'Long',
    huge: 'Decimal',
    raw: 'Bytes',
    none: 'NULL',
    list: 'Array',
  });
  expect(body.values[0]).toMatchObject({ 2: '1.0', 1: '9007199254740993', list: '[1.50]' });
});

test('a number that a double cannot hold is warned of, with its row', async () => {
  const { body } = await transform('{"directives":[],"rows":[{"n":1.5},{"n":1e999}]}');
  expect(body.warnings).toMatchObject([{ code: 'number-out-of-range', line: 2 }]);
});

test('a saved recipe runs by name and by version', async () => {
  await server.upload('body', 'x');
  for (const step of ['uppercase body', 'titlecase body']) {
    await server.execute('body', [], { recipe: { directives: [step], save: true, name: 'shout' } });
  }
  const run = async (recipe: object) => (await transform({ recipe, rows: [{ body: 'ana' }] })).body;
  expect((await run({ name: 'shout' })).values).toEqual([{ body: 'Ana' }]);
  expect((await run({ name: 'shout', version: 1 })).values).toEqual([{ body: 'ANA' }]);
  expect((await run({ name: 'shout', version: 3 })).status).toBe(404);
  expect((await run({ name: 'absent' })).status).toBe(404);
});

test('errors are capped, and counted in full', async () => {
  const rows = Array.from({ length: 1200 }, (_, n) => ({ n }));
  const { body } = await transform({
    directives: ["send-to-error exp:{n > 0} big 'Too big'", 'trim :m'],
    rows,
  });
  expect(body.errors).toHaveLength(1000);
  expect(body).toMatchObject({
    errorCount: 1199,
    counters: { big: 1199 },
    warnings: [{ code: 'unknown-column', step: 2 }],
    rowCounts: { read: 1200, written: 1, rejected: 1199 },
  });
  expect(body.errors[0]).toMatchObject({ code: 1, line: 2, step: 1, row: { n: '1' } });
});

test.each([
  [{ rows: [] }, 'directives'],
  [{ directives: [], recipe: { name: 'x' }, rows: [] }, 'recipe'],
  [{ directives: [] }, 'rows'],
  [{ directives: [], rows: [[1]] }, 'rows'],
  [{ directives: [], rows: [null] }, 'rows'],
])('%j is refused for its %s', async (request, field) => {
  expect((await transform(request)).body).toMatchObject({ status: 400, fields: [{ field }] });
});

describe('check', () => {
  const check = async (request: object) => (await server.post(`${V2}/check`, request)).body;

  test('gives the inputs and the lineage', async () => {
    expect(await check({ directives: ["merge :first :last :name ' '", 'keep :name'] })).toEqual({
      valid: true,
      diagnostics: [],
      inputs: ['first', 'last'],
      lineage: [{ name: 'name', from: ['first', 'last'], steps: [1] }],
      complete: true,
    });
  });

  test('answers 200 with every problem', async () => {
    expect(
      await check({ directives: ['trim :citty', 'dorp :zip'], columns: ['city', 'zip'] }),
    ).toMatchObject({
      valid: false,
      diagnostics: [
        { code: 'unknown-column', severity: 'warning', hint: "Did you mean 'city'?" },
        { code: 'unknown-directive', severity: 'error', hint: "Did you mean 'drop'?" },
      ],
    });
  });
});

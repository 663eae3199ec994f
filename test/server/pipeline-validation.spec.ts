import { fileSource, schemaText, stageOf, type StageJson } from '../support/pipelines';
import { NS, STUDIO } from '../support/server-pipelines';
import { useServer } from '../support/test-server';

const server = useServer();

const ROUTE = `${STUDIO}/validations/stage`;
const INPUT = [
  { stage: 'source1', schema: JSON.parse(schemaText({ id: 'int', email: 'string' })) },
];

async function validate(stage: StageJson, more: object = {}) {
  const { status, body } = await server.post(ROUTE, { stage, ...more });
  expect(status).toBe(200);
  return body;
}

test('a valid stage has its spec, in which a secret stays a macro', async () => {
  await server.put(`${NS}/securekeys/name`, { data: 'hidden-value' });
  const properties = { fieldName: 'more', fieldValue: '${secure(name)}' };
  const body = await validate(stageOf('add', 'AddField', 'transform', properties), {
    inputSchemas: INPUT,
  });
  expect(body).toMatchObject({
    errors: [],
    failures: [],
    spec: { name: 'add', plugin: { properties }, inputSchemas: { source1: INPUT[0].schema } },
  });
  expect(body.spec.outputSchema.fields).toHaveLength(3);
  expect(JSON.stringify(body)).not.toContain('hidden-value');
});

test('a secret is resolved for the check, and is not told', async () => {
  await server.put(`${NS}/securekeys/format`, { data: 'hidden-format' });
  const { errors } = await validate(fileSource('in', 'a', { format: '${secure(format)}' }));
  expect(errors).toMatchObject([{ causes: [{ property: 'format' }] }]);
  expect(JSON.stringify(errors)).not.toContain('hidden-format');
});

test('other macros wait, unless they are to come from the preferences', async () => {
  await server.put(`${NS}/preferences`, { format: 'nonsense' });
  const stage = fileSource('in', 'a', { format: '${format}' });
  expect((await validate(stage)).errors).toEqual([]);
  const { errors } = await validate(stage, { resolveMacrosFromPreferences: true });
  expect(errors).toMatchObject([{ message: expect.stringContaining('nonsense') }]);
});

test('an invalid property has a cause for each property, in both forms', async () => {
  const stage = stageOf('projection', 'Projection', 'transform', { drop: 'id', keep: 'email' });
  const { errors, failures, spec } = await validate(stage, { inputSchemas: INPUT });
  expect([spec, errors[0].message]).toEqual([
    null,
    expect.stringMatching(/specify both drop and keep/),
  ]);
  for (const property of ['keep', 'drop']) {
    expect(errors[0].causes).toContainEqual({ stage: 'projection', property });
    expect(failures[0].causes).toContainEqual({
      attributes: { stage: 'projection', stageConfig: property },
    });
  }
});

test('a plugin that is not there is named with the artifact that was asked for', async () => {
  const artifact = { scope: 'USER', name: 'app-mocks-ghost', version: '1.0.0' };
  const plugin = { name: 'Mock', type: 'batchsource', artifact, properties: {} };
  const { errors, failures } = await validate({ name: 'src', plugin });
  const cause = { stage: 'src', pluginType: 'batchsource', pluginName: 'Mock' };
  expect(errors).toEqual([
    {
      message: "Plugin named 'Mock' of type 'batchsource' not found.",
      causes: [{ ...cause, requestedArtifact: artifact }],
    },
  ]);
  expect(failures[0].causes[0].attributes).toMatchObject({
    ...cause,
    requestedArtifactVersion: '1.0.0',
  });
});

test.each([
  [
    'a driver that does not load',
    stageOf('src', 'Database', 'batchsource', {
      referenceName: 'src',
      connectionString: 'jdbc:mysql://127.0.0.1:1/db',
      importQuery: 'SELECT 1',
      numSplits: '1',
    }),
    [[/Could not load jdbc driver\./, { stage: 'src' }]],
  ],
  [
    'an input field that does not fit',
    stageOf('collect', 'ErrorCollector', 'errortransform', { codeField: 'id' }),
    [[/'id'/, { stage: 'collect', input_stage: 'source1', input_field: 'id' }]],
  ],
  [
    'an output field of the wrong type',
    fileSource('in', 'a', {
      format: 'csv',
      pathField: 'email',
      schema: schemaText({ email: 'int' }),
    }),
    [[/^Invalid schema field 'email'. It should be of type 'string'/, { output_field: 'email' }]],
  ],
  [
    'a required property that is absent, and a bad regex',
    stageOf('in', 'File', 'batchsource', { referenceName: 'in', fileRegex: '(' }),
    [
      [/^Required property 'path' has no value\.$/, { stage: 'in', property: 'path' }],
      [/./, { stage: 'in', property: 'fileRegex' }],
    ],
  ],
] as const)('it reports %s', async (_, stage, problems) => {
  const inputSchemas = stage.plugin.type === 'batchsource' ? [] : INPUT;
  expect((await validate(stage, { inputSchemas })).errors).toEqual(
    problems.map(([message, cause]) => ({
      message: expect.stringMatching(message),
      causes: expect.arrayContaining([expect.objectContaining(cause)]),
    })),
  );
});

test('a request without a stage is refused, and so is an unknown namespace', async () => {
  for (const body of ['{', {}, { stage: 1 }])
    expect((await server.post(ROUTE, body)).status).toBe(400);
  const elsewhere = ROUTE.replace('/default/', '/none/');
  expect((await server.post(elsewhere, { stage: fileSource('in', 'a') })).status).toBe(404);
});

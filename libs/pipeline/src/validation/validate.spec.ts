import {
  environmentIn,
  exportOf,
  fileSink,
  fileSource,
  schemaText,
  type StageJson,
  stageOf,
  wrangler,
} from '../../../../test/support/pipelines';
import { loadStageCatalog } from '../catalog';
import { pipelineOfRecipe } from '../export/of-recipe';
import { readExport } from '../export/read-export';
import { readStageRequest } from '../export/read-stage-request';
import { recipesNamedIn } from '../export/recipe-reference';
import { upgradeExport } from '../export/upgrade';
import { describeProblem } from './problem';
import { problemForms } from './problem-forms';
import { validatePipeline, validateStage } from './validate';

const environment = environmentIn('/nowhere', {
  readRecipe: async (name) => ({ name, version: 1, directives: ['trim :body'] }),
  readSecret: async () => 'not-a-format',
});

const [source, sink] = [fileSource('in', 'in.txt'), fileSink('out')];
const prep = (name = 'prep', types = { body: 'string' }) => wrangler(name, [], types);
const action = (name: string) =>
  stageOf(name, 'ArgumentSetter', 'action', { path: 'arguments.json' });
const collector = (name: string) => stageOf(name, 'ErrorCollector', 'errortransform');
const pinned = (stage: StageJson, artifact: object) => ({
  ...stage,
  plugin: { ...stage.plugin, artifact },
});

async function problemsOf(exported: unknown): Promise<string[]> {
  return (await validatePipeline(readExport(exported), environment)).problems.map(describeProblem);
}

function check(stage: StageJson, more: object = {}, preferences?: Map<string, string>) {
  return validateStage(readStageRequest({ stage, ...more }), environment, preferences);
}

describe('a deploy', () => {
  test.each<[string, StageJson[], string[], string]>([
    ['no stages', [], [], 'has no stages'],
    ['a repeated name', [source, sink, sink], ['in > out'], "More than one stage is named 'out'"],
    ['an edge naming no stage', [source, sink], ['in > out', 'in > outt'], "Did you mean 'out'?"],
    ['a cycle', [source, prep('a'), prep('b'), sink], ['in > a > b > out', 'b > a'], 'a -> b -> a'],
    ['an edge to itself', [source, prep(), sink], ['in > prep > prep > out'], 'prep -> prep'],
    ['no edges', [source, sink], [], 'has no connections'],
    ['two actions without edges', [action('a'), action('b')], [], 'has no connections'],
    [
      'an edge into a source',
      [source, fileSource('b', 'b'), sink],
      ['in > b > out'],
      'A source cannot take',
    ],
    [
      'an edge out of a sink',
      [source, sink, fileSink('b')],
      ['in > out > b'],
      'A sink cannot send',
    ],
    [
      'no input',
      [source, prep(), sink],
      ['in > out', 'prep > out'],
      "'prep': The stage has no input",
    ],
    [
      'no output',
      [source, prep(), sink],
      ['in > out', 'in > prep'],
      "'prep': The stage has no output",
    ],
    [
      'an action in the middle',
      [source, action('a'), sink],
      ['in > out', 'in > a > out'],
      'between data stages',
    ],
    [
      'differing schemas',
      [source, prep(), sink],
      ['in > prep > out', 'in > out'],
      "in the field 'body'",
    ],
    [
      'errors of a collector',
      [source, collector('a'), collector('b'), sink],
      ['in > a > b > out'],
      "'a' is of type errortransform",
    ],
    [
      'a macro that is not closed',
      [fileSource('in', '${x'), sink],
      ['in > out'],
      "has no closing '}'",
    ],
  ])('refuses %s', async (_title, stages, paths, message) => {
    expect(await problemsOf(exportOf(stages, paths))).toContainEqual(
      expect.stringContaining(message),
    );
  });

  test.each<[string, StageJson[], string[]]>([
    ['one action', [action('a')], []],
    ['actions at both ends', [action('a'), source, sink, action('z')], ['a > in > out > z']],
    [
      'names with any characters',
      [fileSource('a "b"/c', 'x'), fileSink('__proto__')],
      ['a "b"/c > __proto__'],
    ],
    [
      'macros, whatever they will give',
      [
        fileSource('in', '${logicalstarttime()}', { format: '${f}', schema: '${s}' }),
        wrangler('prep', ['${steps}'], {}, { field: 'x', schema: '${s}' }),
        sink,
      ],
      ['in > prep > out'],
    ],
    [
      'a table that is not there yet',
      [source, wrangler('prep', ["table-lookup :body 'lands'"], { body: 'string' }), sink],
      ['in > prep > out'],
    ],
  ])('takes %s', async (_title, stages, paths) => {
    expect(await problemsOf(exportOf(stages, paths))).toEqual([]);
  });

  test("reports all stages' problems at once, and names the plugins that we have", async () => {
    const stages = [
      fileSource('in', ''),
      wrangler('prep', ['trimm :body'], {}),
      stageOf('out', 'BigQueryTable', 'batchsink'),
    ];
    expect(await problemsOf(exportOf(stages))).toEqual([
      "Stage 'in': Required property 'path' has no value.",
      expect.stringMatching(/^Stage 'prep': Line 1 .* Did you mean 'trim'/),
      expect.stringMatching(
        /'BigQueryTable' of type 'batchsink' not found.* File, S3, Database, Postgres/,
      ),
    ]);
  });

  test('checks a stage against the schema of a faulty one before it', async () => {
    const keep = stageOf('keep', 'Projection', 'transform', { keep: 'nothing' });
    const faulty = wrangler('prep', ['trimm :body'], { id: 'int' });
    expect(await problemsOf(exportOf([source, faulty, keep, sink]))).toHaveLength(2);
  });

  test('reads a bare config, values that are not text, and names every fault of form', async () => {
    const { config } = exportOf([source, fileSink('out', { writeHeader: true as never })]);
    expect(await problemsOf(config)).toEqual([]);
    expect(() => readExport({ config: { stages: [{ plugin: 1 }, 2], connections: {} } })).toThrow(
      /stages\[0].name' must be text.*\n.*plugin' must be an object.\n.*stages\[1].*\n.*must be a list/,
    );
  });

  test('takes the pipeline of a recipe, which names it', async () => {
    const schema = JSON.parse(schemaText({ body: 'string' }));
    const exported = pipelineOfRecipe({
      name: 'p',
      recipe: 'my recipe@2',
      schema,
      source: source.plugin,
    });
    expect(await problemsOf(exported)).toEqual([]);
    expect(recipesNamedIn(readExport(exported))).toEqual([
      { stage: 'recipe', name: 'my recipe', version: 2 },
    ]);
  });
});

describe('artifacts', () => {
  test.each([
    { name: 'core-plugins' },
    { scope: 'system' },
    { version: '2.12.0' },
    { version: '[0.0.1,10.0.0)' },
    { version: '[0.0.1,10.0.0]' },
    { version: '[0.0,100.0]' },
  ])('%j matches', async (artifact) => {
    expect(await problemsOf(exportOf([pinned(source, artifact), sink]))).toEqual([]);
  });

  test('a version that we lack is refused with the range to write, and an upgrade writes it', async () => {
    const old = {
      ...exportOf([
        pinned(source, { name: 'core-plugins', version: '0.16.0' }),
        pinned(sink, { version: '2.12.0' }),
      ]),
      artifact: { name: 'cdap-data-pipeline', version: '6.1.2', scope: 'SYSTEM' },
    };
    const { problems } = await validatePipeline(readExport(old), environment);
    expect(problems).toMatchObject([
      { isMissingArtifact: true, hint: expect.stringContaining('[6.0.0,7.0.0)') },
      { hint: expect.stringContaining('[2.0.0,3.0.0)') },
    ]);

    const { exported, changes } = upgradeExport(old, await loadStageCatalog(undefined));
    expect(changes).toHaveLength(2);
    expect(await problemsOf(exported)).toEqual([]);
  });

  test('a range that is written wrongly is named', async () => {
    const problems = await problemsOf(exportOf([pinned(source, { version: '[2.0,1.0]' }), sink]));
    expect(problems).toEqual([expect.stringContaining('starts above its end')]);
  });
});

describe('the check of one stage', () => {
  test('gives the spec of a valid stage, with its macros as they were written', async () => {
    const schema = JSON.parse(schemaText({ body: 'string' }));
    const stage = wrangler('prep', ['${steps}'], { id: 'int' });
    expect(await check(stage, { inputSchemas: [{ stage: 'in', schema }] })).toEqual({
      errors: [],
      failures: [],
      spec: {
        name: 'prep',
        plugin: {
          ...stage.plugin,
          artifact: { name: 'wrangler-transform', version: '4.10.0', scope: 'SYSTEM' },
        },
        inputSchemas: { in: schema },
        outputSchema: JSON.parse(schemaText({ id: 'int' })),
        errorSchema: schema,
      },
    });
  });

  test('names a required property in both forms', async () => {
    const message = "Required property 'path' has no value.";
    expect(await check(fileSource('src', ''))).toEqual({
      errors: [{ message, causes: [{ stage: 'src', property: 'path' }] }],
      failures: [
        {
          message,
          correctiveAction: null,
          causes: [{ attributes: { stage: 'src', stageConfig: 'path' } }],
        },
      ],
      spec: null,
    });
  });

  test('names a plugin that is not found', async () => {
    const requestedArtifact = { scope: 'USER', name: 'app-mocks-ghost', version: '1.0.0' };
    const { errors, failures } = await check(
      pinned(stageOf('src', 'Mock', 'batchsource'), requestedArtifact),
    );
    const cause = { stage: 'src', pluginType: 'batchsource', pluginName: 'Mock' };
    expect(errors).toEqual([
      {
        message: "Plugin named 'Mock' of type 'batchsource' not found.",
        causes: [{ ...cause, requestedArtifact }],
      },
    ]);
    expect(failures[0].causes[0].attributes).toEqual({
      ...cause,
      pluginId: 'src',
      requestedArtifactName: 'app-mocks-ghost',
      requestedArtifactVersion: '1.0.0',
      requestedArtifactScope: 'USER',
    });
  });

  test('gives two errors in one answer', async () => {
    const { errors } = await check(fileSource('src', 'gs://b/x', { fileRegex: '(' }));
    expect(errors.map(({ causes }) => causes)).toEqual([
      [{ stage: 'src', property: 'fileRegex' }],
      [{ stage: 'src', property: 'path' }],
    ]);
  });

  test('names the input field, in each stage that it differs in', async () => {
    const inputSchemas = [
      { stage: 'source1', schema: schemaText({ id: 'int' }) },
      { stage: 'source2', schema: schemaText({ id: 'string' }) },
    ];
    expect((await check(sink, { inputSchemas })).errors[0].causes).toEqual([
      { stage: 'out', input_stage: 'source1', input_field: 'id' },
      { stage: 'out', input_stage: 'source2', input_field: 'id' },
    ]);
  });

  test('names an output field, and its port', async () => {
    const stage = fileSource('src', 'x', {
      format: 'csv',
      pathField: 'email',
      schema: schemaText({ email: 'int' }),
    });
    expect((await check(stage)).errors).toMatchObject([
      {
        message: "Invalid schema field 'email'. It should be of type 'string'",
        causes: [{ output_field: 'email' }],
      },
    ]);
    const cause = { stage: 'splitter', outputPort: 'port', outputField: 'email' };
    expect(problemForms([{ message: '', causes: [cause] }])).toMatchObject({
      errors: [{ causes: [{ stage: 'splitter', output_port: 'port', output_field: 'email' }] }],
      failures: [{ causes: [{ attributes: cause }] }],
    });
  });

  test('resolves preferences when asked, and secrets always, without showing them', async () => {
    const stage = fileSource('src', 'x', { format: '${format}' });
    expect((await check(stage)).errors).toEqual([]);
    expect((await check(stage, {}, new Map([['format', 'xls']]))).errors).toHaveLength(1);
    const { errors } = await check(fileSource('src', 'x', { format: '${secure(key)}' }));
    expect(errors[0].message).toMatch(/^Property 'format': '\*\*\*' is not one of/);
  });
});

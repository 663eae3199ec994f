import { readdirSync } from 'node:fs';

import {
  environmentIn,
  exportOf,
  fileSink,
  fileSource,
  partsIn,
  runExport,
  runOptions,
  schemaText,
  stageOf,
  wrangler,
} from '../../../../test/support/pipelines';
import { TemporaryFolder } from '../../../../test/support/temporary-folder';
import type { Environment } from '../environment';
import { readExport } from '../export/read-export';
import { previewPipeline } from './preview';
import type { RunOptions } from './run-options';

const PARSE = ["parse-as-csv :body ',' true", 'drop :body'];
const PEOPLE = { id: 'int', name: 'string' };
const COUNTING = [...PARSE, 'increment-variable seen 1 exp:{true}', 'set-column :id exp:{seen}'];

let folder: TemporaryFolder;
let environment: Environment;
beforeEach(() => {
  folder = new TemporaryFolder();
  folder.write('in/a.csv', 'id,name\n1,"Roe,\nAna"\n2,Bo\n');
  folder.write('in/b.csv', 'name,id\nWen,3\n');
  environment = environmentIn(folder.root, {
    readRecipe: async (name, version = 4) => ({ name, version, directives: COUNTING }),
    readSecret: async () => 'hunter2-hunter2',
    readConnection: async () => ({
      properties: new Map([['user', 'ana']]),
      secrets: new Map([['password', 'hunter2']]),
    }),
  });
});
afterEach(() => folder.remove());

const run = (exported: unknown, options?: Partial<RunOptions>) =>
  runExport(exported, environment, options);
const parts = (name: string) => partsIn(folder.path(name));
const entries = () => readdirSync(folder.root).sort();
const source = fileSource('in', 'in');
const prep = (directives: string[] = [], properties = {}) =>
  wrangler('prep', [...PARSE, ...directives], PEOPLE, { field: 'body', ...properties });
const collector = stageOf('collect', 'ErrorCollector', 'errortransform', {
  codeField: 'code',
  stageField: 'node',
});

describe('the graph', () => {
  test("a recipe gets CSV records under each file's header", async () => {
    const { status, stages } = await run(exportOf([source, prep(), fileSink('out')]));
    expect([status, parts('out')]).toEqual(['COMPLETED', 'id,name\n1,"Roe,\nAna"\n2,Bo\n3,Wen\n']);
    expect(stages[2].files).toEqual([folder.path('out/part-00000-run-1.csv')]);
  });

  test('branches do not see what the others change, and each reads the source its own way', async () => {
    const stages = [
      fileSource('in', 'in/b.csv'),
      prep(),
      wrangler('up', ['uppercase :name'], PEOPLE),
      wrangler('low', ['lowercase :name'], PEOPLE),
    ];
    const paths = ['in > prep > up > a', 'prep > low > b', 'prep > c', 'in > raw'];
    await run(
      exportOf(
        [
          ...stages,
          ...['a', 'b', 'c', 'raw'].map((name) => fileSink(name, { writeHeader: 'false' })),
        ],
        paths,
      ),
    );
    expect(['a', 'b', 'c', 'raw'].map(parts)).toEqual([
      '3,WEN\n',
      '3,wen\n',
      '3,Wen\n',
      '0,"name,id"\n8,"Wen,3"\n',
    ]);
  });

  test('several sources feed one stage', async () => {
    const stages = [
      fileSource('b', 'in/b.csv'),
      fileSource('a', 'in/a.csv'),
      prep(),
      fileSink('out'),
    ];
    await run(exportOf(stages, ['a > prep > out', 'b > prep']));
    expect(parts('out')).toBe('id,name\n3,Wen\n1,"Roe,\nAna"\n2,Bo\n');
  });

  test('an error record is the original input, and the counts add up', async () => {
    const directives = [
      'uppercase :name',
      "send-to-error exp:{id == '2'}",
      "filter-row exp:{id == '3'} true",
      "split-to-rows :name ',\\n'",
    ];
    const stages = [source, prep(directives), fileSink('out'), collector, fileSink('bad')];
    const report = await run(exportOf(stages, ['in > prep > out', 'prep > collect > bad']));
    expect([parts('out'), parts('bad')]).toEqual([
      'id,name\n1,ROE\n1,ANA\n',
      'offset,body,code,node\n21,"2,Bo",1,prep\n',
    ]);
    expect(report.stages[1]).toMatchObject({
      records: { in: 3, added: 1, out: 2, filtered: 1, error: 1 },
      counters: [{ name: 'errors', count: 1 }],
    });
    expect(report.droppedErrors).toBe(0);
  });

  test('an action before sets arguments, and one after runs when the output is there', async () => {
    folder.write(
      'first.json',
      JSON.stringify({ arguments: [{ name: 'file', value: 'in/b.csv' }] }),
    );
    folder.write('last.json', '{}');
    const setter = (name: string) =>
      stageOf(name, 'ArgumentSetter', 'action', { path: `${name}.json` });
    const stages = [
      setter('first'),
      fileSource('in', '${file}'),
      prep(),
      fileSink('out'),
      setter('last'),
    ];
    const { failure } = await run(exportOf(stages), { arguments: new Map([['file', 'in/a.csv']]) });
    expect(parts('out')).toBe('id,name\n3,Wen\n');
    expect(failure).toMatchObject({
      stage: 'last',
      message: expect.stringContaining("'out' was already whole"),
    });
  });
});

describe('the Wrangler stage', () => {
  const rejecting = (properties = {}) =>
    exportOf([source, prep(["send-to-error exp:{id == '2'}"], properties), fileSink('out')]);

  test('a dropped column is taken for a misspelling only of a field that nothing fills', async () => {
    const hintsAfter = async (directive: string) => {
      const sink = fileSink('out', { path: directive.split(' ')[0] });
      const { stages } = await run(exportOf([source, prep([directive]), sink]));
      return stages[1].warnings.find(({ code }) => code === 'dropped-column:names')?.hint;
    };
    expect(await hintsAfter('rename :name :names')).toBe("Did you mean 'name'?");
    expect(await hintsAfter('copy :name :names')).toBeUndefined();
  });

  test('a rejected row fails the run by default, naming the stage, the line and the cause', async () => {
    const { status, failure } = await run(rejecting());
    expect([status, entries()]).toEqual(['FAILED', ['in']]);
    expect(failure).toMatchObject({ stage: 'prep', file: folder.path('in/a.csv'), line: 4 });
    expect(failure?.message).toMatch(
      /^Stage 'prep' failed on line 4 of .*a.csv. The recipe rejected .*id == '2'/,
    );
  });

  test('errors with no collector are counted and dropped, and the log says so', async () => {
    const given = new Map([['wrangler.error.strategy.default', 'skip-error']]);
    const { droppedErrors, log } = await run(rejecting(), { arguments: given });
    expect(droppedErrors).toBe(1);
    expect(log).toContainEqual(
      expect.objectContaining({
        level: 'WARN',
        stage: 'prep',
        message: expect.stringMatching(/line 4 .* was dropped/),
      }),
    );
  });

  test('a saved recipe keeps its variables, and the run records its version', async () => {
    const exported = exportOf([
      source,
      wrangler('prep', [], { id: 'int' }, { recipe: 'count' }),
      fileSink('out'),
    ]);
    const { recipes } = await run(exported);
    expect([parts('out'), recipes]).toEqual([
      'id\n1\n2\n3\n',
      [{ stage: 'prep', name: 'count', version: 4 }],
    ]);
    const earlier = [{ stage: 'prep', name: 'count', version: 3 }];
    expect((await run(exported, { recipes: earlier })).recipes).toEqual(earlier);
  });

  test("a header that a later step parses is each file's own", async () => {
    folder.write('in/a.csv', 'id,name\n1,Ana\n');
    await run(
      exportOf([source, wrangler('prep', ['trim :body', ...PARSE], PEOPLE), fileSink('out')]),
    );
    expect(parts('out')).toBe('id,name\n1,Ana\n3,Wen\n');
  });

  test('an error record keeps the types of the input', async () => {
    const csv = fileSource('in', 'in/a.csv', {
      format: 'csv',
      skipHeader: 'true',
      enableQuotedValues: 'true',
    });
    const typing = wrangler('prep', [], { id: 'long', name: 'int' });
    const sinks = [fileSink('out'), fileSink('bad', { format: 'json' })];
    await run(
      exportOf([csv, typing, collector, ...sinks], ['in > prep > out', 'prep > collect > bad']),
    );
    expect(parts('bad')).toContain('{"id":"2","name":"Bo","code":0,"node":"prep"}');
  });

  test('a precondition must give a boolean', async () => {
    const { failure } = await run(
      exportOf([source, prep([], { precondition: 'body' }), fileSink('out')]),
    );
    expect(failure).toMatchObject({ stage: 'prep', line: 2 });
  });
});

describe('macros and secrets', () => {
  test.each([
    ['${x}', "Argument 'x' is not defined."],
    ['${logicalstarttime()}', 'Unsupported macro function logicalstarttime'],
    ['${format}', "'xls' is not one of"],
  ])('%s fails the run', async (format, message) => {
    const { failure } = await run(exportOf([source, fileSink('out', { format })]), {
      arguments: new Map([['format', 'xls']]),
    });
    expect(failure).toMatchObject({
      phase: 'configure',
      stage: 'out',
      message: expect.stringContaining(message),
    });
  });

  test('the suffix is the logical start time, which an argument overrides', async () => {
    const exported = exportOf([source, fileSink('out', { suffix: 'yyyy-MM-dd-HH-mm' })]);
    await run(exported);
    await run(exported, {
      runId: 'run-2',
      arguments: new Map([['logical.start.time', '617822930906']]),
    });
    expect(readdirSync(folder.path('out'))).toEqual(['1989-07-30-17-28', '2020-01-01-00-00']);
  });

  test.each(['fail-pipeline', 'skip-error'])(
    'no secret is in the report or the log under %s',
    async (strategy) => {
      const long = `'${'x'.repeat(70)}\${secure(key)}'`;
      const report = await run(
        exportOf([
          source,
          prep([`set-column :id exp:{${long}}`], { 'on-error': strategy }),
          fileSink('out'),
        ]),
      );
      expect(JSON.stringify(report)).toContain('xxx***');
      expect(JSON.stringify(report)).not.toContain('hunter');
    },
  );

  test("a connection's secrets cannot be written out as data", async () => {
    const add = stageOf('add', 'AddField', 'transform', {
      fieldName: 'all',
      fieldValue: '${conn(db)}',
    });
    await run(exportOf([source, add, fileSink('out')]));
    expect(parts('out')).toContain('ana');
    expect(parts('out')).not.toContain('hunter2');
  });
});

test('a preview shows the first records at each stage, and writes nothing', async () => {
  const exported = exportOf([
    source,
    prep(["send-to-error exp:{id == '2'}"], { 'on-error': 'skip-error' }),
    fileSink('out'),
  ]);
  const { samples } = await previewPipeline(readExport(exported), {
    ...runOptions(environment),
    limit: 2,
  });
  const records = [{ id: '1', name: 'Roe,\nAna' }];
  expect(samples).toMatchObject([
    { stage: 'in', records: [{ offset: '8' }, { offset: '21' }] },
    {
      stage: 'prep',
      records,
      errors: [{ code: 1, record: { body: '2,Bo' } }],
      schema: JSON.parse(schemaText(PEOPLE)),
    },
    { stage: 'out', records },
  ]);
  expect(entries()).toEqual(['in']);
});

import { readdirSync } from 'node:fs';

import { reject, Row } from '@drover/engine';
import { Double, fitsInt, storedTextOf, type Value } from '@drover/values';

import {
  environmentIn,
  exportOf,
  partsIn,
  runExport,
  schemaText,
  stageOf,
} from '../../../../test/support/pipelines';
import { TemporaryFolder } from '../../../../test/support/temporary-folder';
import { CORE_PLUGINS } from '../artifacts';
import { loadStageCatalog, StageCatalog } from '../catalog';
import type { StageExample } from '../contract/example';
import { property } from '../contract/property';
import { defineStage, type Stage } from '../contract/stage';
import { readExport } from '../export/read-export';
import { fieldConverter } from '../schema/convert';
import { inferSchema } from '../schema/infer-schema';
import { parseSchema } from '../schema/parse-schema';
import { describeType, type Schema } from '../schema/schema';
import { validatePipeline } from '../validation/validate';

jest.mock('../catalog', () => ({
  ...jest.requireActual('../catalog'),
  loadStageCatalog: jest.fn(),
}));

const BUILT_IN = new StageCatalog({ stages: [], refusals: [] }).all();

/** What the stages around the one under test have seen. */
class Observed {
  records: Record<string, string | null>[] = [];
  types: Record<string, string> = {};
  rejected: number[] = [];
  arguments: Record<string, string | undefined> = {};
}

function inputOf({ input = [], inputSchema }: StageExample): { schema: Schema; rows: Row[] } {
  const valueOf = (cell: Value): Value =>
    typeof cell === 'number' && !(Number.isInteger(cell) && fitsInt(cell))
      ? new Double(cell)
      : cell;
  const given = input.map((cells) =>
    Row.of(Object.entries(cells).map(([name, cell]) => [name, valueOf(cell)])),
  );
  const schema = inputSchema ? parseSchema(schemaText(inputSchema)) : inferSchema(given);
  const cellsOf = (row: Row) =>
    schema.fields.map((field) => {
      const cell = new Map(row.entries()).get(field.name) ?? null;
      return [field.name, fieldConverter(field, () => undefined)(cell)] as const;
    });
  return { schema, rows: given.map((row, index) => Row.of(cellsOf(row), index + 1)) };
}

function surroundings(example: StageExample, observed: Observed): Stage[] {
  const { schema, rows } = inputOf(example);
  const common = { artifact: CORE_PLUGINS, summary: '', properties: {}, examples: [] };
  const done = () => Promise.resolve();
  return [
    defineStage({
      ...common,
      name: 'Given',
      type: 'batchsource',
      configure: () => schema,
      async *read() {
        yield { kind: 'rows', rows };
      },
    }),
    defineStage({
      ...common,
      name: 'Refuse',
      type: 'transform',
      start: () => () => reject(1, 'Bad row.'),
    }),
    defineStage({
      ...common,
      name: 'Codes',
      type: 'errortransform',
      start:
        () =>
        (_row, { code }) =>
          void observed.rejected.push(code),
    }),
    defineStage({
      ...common,
      name: 'Keep',
      type: 'batchsink',
      properties: { observes: property.boolean('').orElse(false) },
      encode({ observes }, { inputSchema: { fields } }) {
        if (observes)
          observed.types = Object.fromEntries(
            fields.map(({ name, type }) => [name, describeType(type)]),
          );
        const show = (row: Row) =>
          Object.fromEntries(
            row
              .entries()
              .map(([name, value]) => [name, value === null ? null : storedTextOf(value)]),
          );
        return {
          write: (row) => void (observes && observed.records.push(show(row))),
          take: () => new Uint8Array(0),
        };
      },
      open: async () => ({ write: done, prepare: done, commit: done, abandon: done }),
    }),
    defineStage({
      ...common,
      name: 'Look',
      type: 'action',
      async run(_properties, { argument }) {
        for (const name of Object.keys(example.arguments ?? {}))
          observed.arguments[name] = argument(name);
      },
    }),
  ];
}

function pipelineAround({ name, type }: Stage, example: StageExample) {
  const texts = Object.entries(example.properties).map(([key, value]) => [
    key,
    typeof value === 'string' ? value : schemaText(value),
  ]);
  const all = [
    stageOf('it', name, type, Object.fromEntries(texts)),
    stageOf('in', 'Given', 'batchsource'),
    stageOf('prep', 'Refuse', 'transform'),
    stageOf('out', 'Keep', 'batchsink', { observes: 'true' }),
    stageOf('codes', 'Codes', 'errortransform'),
    stageOf('rest', 'Keep', 'batchsink'),
    stageOf('look', 'Look', 'action'),
  ];
  const paths = {
    batchsource: ['it > out'],
    transform: ['in > it > out', ...(example.rejected ? ['it > codes > rest'] : [])],
    errortransform: ['in > prep > it > out', 'prep > rest'],
    batchsink: ['in > it'],
    action: ['it > look'],
  }[type];
  const used = paths.flatMap((path) => path.split(' > '));
  return exportOf(
    all.filter((stage) => used.includes(stage.name)),
    paths,
  );
}

async function checkExample(
  stage: Stage,
  example: StageExample,
  folder: TemporaryFolder,
): Promise<void> {
  const observed = new Observed();
  const catalog = new StageCatalog({ stages: surroundings(example, observed), refusals: [] });
  jest.mocked(loadStageCatalog).mockResolvedValue(catalog);
  for (const [name, text] of Object.entries(example.files ?? {})) folder.write(name, text);
  const environment = environmentIn(folder.root, { settings: { allowedCommands: 'any' } });
  const exported = pipelineAround(stage, example);

  const { problems } = await validatePipeline(readExport(exported), environment);
  expect(problems.map(({ message }) => message)).toEqual(example.problems ?? []);
  if (example.problems || example.needsServer) return;

  const { failure, stages } = await runExport(exported, environment);
  expect(failure?.message).toEqual(example.failure && expect.stringContaining(example.failure));
  if (failure) return;

  const matcherFor = (cell: unknown) =>
    cell instanceof RegExp ? expect.stringMatching(cell) : cell;
  expect(observed.records.map((record) => Object.entries(record))).toEqual(
    (example.output ?? []).map((record) =>
      Object.entries(record).map(([name, cell]) => [name, matcherFor(cell)]),
    ),
  );
  expect(observed).toMatchObject({
    types: example.types ?? {},
    rejected: example.rejected ?? [],
    arguments: example.arguments ?? {},
  });
  const warnings = stages.find(({ name }) => name === 'it')?.warnings ?? [];
  expect(warnings.map(({ code }) => code)).toEqual(example.warnings ?? []);
  for (const [name, text] of Object.entries(example.written ?? {}))
    expect(partsIn(folder.path(name))).toBe(text);
}

describe.each(BUILT_IN)('the $type $name', (stage) => {
  test.each(stage.examples)('$title', async (example) => {
    const folder = new TemporaryFolder();
    await checkExample(stage, example, folder).finally(() => folder.remove());
  });
});

test('the table of stages lists every file in the folder', () => {
  const files = readdirSync(__dirname).filter(
    (file) => /^[^.]+\.ts$/.test(file) && !/^(?:built-in-stages|stage-artifacts)\./.test(file),
  );
  const exported = files.flatMap((file) => Object.values<Stage>(jest.requireActual(`./${file}`)));
  const labelOf = ({ type, name }: Stage) => `${type} ${name}`;
  expect(BUILT_IN.map(labelOf).sort()).toEqual(exported.map(labelOf).sort());
});

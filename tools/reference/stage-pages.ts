import type { ExampleSchema, StageExample } from '@drover/pipeline/contract/example';
import type { Property } from '@drover/pipeline/contract/property';
import { type Stage, STAGE_TYPES, type StageType } from '@drover/pipeline/contract/stage';
import { BUILT_IN_STAGE_NAMES, builtInStagesNamed } from '@drover/pipeline/stages/built-in-stages';

import { code, codeBlock, page, table } from './markdown';
import { rowsTable } from './rows-table';
import { showCell } from './show-cell';

const SECTIONS: Record<StageType, { title: string; file: string }> = {
  batchsource: { title: 'Sources', file: 'stages/sources.md' },
  transform: { title: 'Transforms', file: 'stages/transforms.md' },
  errortransform: { title: 'Error transforms', file: 'stages/error-transforms.md' },
  batchsink: { title: 'Sinks', file: 'stages/sinks.md' },
  action: { title: 'Actions', file: 'stages/actions.md' },
};

/** The pages by their paths under the reference folder. */
export function stagePages(): Map<string, string> {
  const pages = STAGE_TYPES.map((type) => {
    const { title, file } = SECTIONS[type];
    return [file, page([`# ${title}`, ...stagesOf(type).flatMap(describeStage)])] as const;
  });
  return new Map([['stages.md', indexPage()], ...pages]);
}

function stagesOf(type: StageType): Stage[] {
  const stages = BUILT_IN_STAGE_NAMES.toSorted().flatMap(builtInStagesNamed);
  return stages.filter((stage) => stage.type === type);
}

function indexPage(): string {
  const sections = STAGE_TYPES.flatMap((type) => [
    `## ${SECTIONS[type].title}`,
    table(
      ['Stage', 'Does'],
      stagesOf(type).map(({ name, summary }) => [
        `[${code(name)}](${SECTIONS[type].file}#${name.toLowerCase()})`,
        summary,
      ]),
    ),
  ]);
  const opening =
    'See [Pipelines](../pipelines.md) for how stages are joined. Every property is written as a string, ' +
    'and an empty one counts as absent. Properties that a stage does not declare are ignored.';
  return page(['# Stages', opening, ...sections]);
}

function describeStage(stage: Stage): string[] {
  const { name, type, artifact, summary, details = [], properties, examples } = stage;
  return [
    `## ${name}`,
    summary,
    `Type ${code(type)}, artifact ${code(artifact.name)} ${artifact.version}.`,
    table(['Property', 'Default', 'Meaning'], Object.entries(properties).map(describeProperty)),
    ...details,
    ...examples.flatMap(describeExample),
  ];
}

function describeProperty([name, { traits, whenAbsent }]: [string, Property<unknown>]): string[] {
  const notes = [
    traits.description,
    ...traits.aliases.map((alias) => `Also named ${code(alias)}.`),
    ...(traits.takesMacros ? [] : ['It takes no macros.']),
    ...(traits.escapesMacros ? ['A backslash protects the next character from macros.'] : []),
  ];
  return [code(name), whenAbsent ? showDefault(whenAbsent.value) : '*required*', notes.join(' ')];
}

function showDefault(value: unknown): string {
  const isPlain =
    typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
  return isPlain && value !== '' ? code(String(value)) : '';
}

function describeExample(example: StageExample): string[] {
  const {
    title,
    properties,
    files = {},
    inputSchema,
    input,
    output,
    types,
    written = {},
  } = example;
  const settings = Object.entries(properties).map(
    ([name, value]) =>
      `${name}: ${typeof value === 'string' ? JSON.stringify(value) : `a schema of ${showSchema(value)}`}`,
  );
  const set = Object.entries(example.arguments ?? {}).map(([name, value]) => [
    code(name),
    showCell(value),
  ]);
  return [
    `**Example: ${title}**`,
    codeBlock(settings),
    ...Object.entries(files).flatMap(([name, text]) => showText(`The file ${code(name)}:`, text)),
    ...(inputSchema && !input ? [`The input has ${showSchema(inputSchema)}.`] : []),
    ...rowsTable('In', input, inputSchema),
    ...rowsTable('Out', output, types),
    ...Object.entries(written).flatMap(([name, text]) =>
      showText(`It writes in ${code(name)}:`, text),
    ),
    ...(set.length > 0 ? [table(['Argument', 'Value'], set)] : []),
    ...outcomeOf(example),
  ];
}

function outcomeOf({
  output,
  rejected = [],
  warnings = [],
  problems = [],
  failure,
}: StageExample): string[] {
  const notes = [
    ...(output?.length === 0 ? ['No record comes out.'] : []),
    ...rejected.map((number) => `A record is rejected with code ${number}.`),
    ...warnings.map((warning) => `It warns of ${code(warning)}.`),
    ...(failure === undefined ? [] : [`The run fails with ${code(failure)}`]),
  ];
  return [
    ...(notes.length > 0 ? [notes.join(' ')] : []),
    ...(problems.length > 0 ? showText('The stage is refused:', problems.join('\n')) : []),
  ];
}

function showSchema(schema: ExampleSchema): string {
  return Object.entries(schema)
    .map(([name, type]) => `${name} (${type})`)
    .join(', ');
}

function showText(label: string, text: string): string[] {
  return [label, codeBlock([text.trimEnd()])];
}

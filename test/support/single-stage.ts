import { randomUUID } from 'node:crypto';

import {
  type Environment,
  readStageRequest,
  type RunOptions,
  validateStage,
} from '@drover/pipeline';

import {
  exportOf,
  fileSink,
  fileSource,
  partsIn,
  runExport,
  schemaText,
  type StageJson,
} from './pipelines';
import type { TemporaryFolder } from './temporary-folder';

export type Types = Record<string, string>;

/** A source of these records, each on its own line of a file. A string is a line of JSON. */
export function recordSource(
  folder: TemporaryFolder,
  types: Types,
  records: readonly unknown[],
): StageJson {
  const lines = records.map((record) =>
    typeof record === 'string' ? record : JSON.stringify(record),
  );
  const file = folder.write(`${randomUUID()}.jsonl`, lines.map((line) => `${line}\n`).join(''));
  return fileSource('in', file, { format: 'json', schema: schemaText(types) });
}

/** Runs the stages in a row into a file, and gives the report with the records that were written. */
export async function runIntoFile(
  folder: TemporaryFolder,
  stages: StageJson[],
  environment: Environment,
  options?: Partial<RunOptions>,
) {
  const path = randomUUID();
  const exported = exportOf([...stages, fileSink('out', { path, format: 'json' })]);
  const report = await runExport(exported, environment, options);
  const lines = partsIn(folder.path(path))?.split('\n').slice(0, -1);
  return {
    ...report,
    lines,
    records: lines?.map((line) => JSON.parse(line)),
    warnings: report.stages.flatMap(({ warnings }) => warnings.map(({ code }) => code)),
  };
}

/** Each problem of the stage, as its message and then its causes, less their stage. */
export async function problemsOf(
  stage: StageJson,
  types: Types | undefined,
  environment: Environment,
) {
  const inputSchemas = types ? [{ stage: 'in', schema: schemaText(types) }] : [];
  const { failures } = await validateStage(readStageRequest({ stage, inputSchemas }), environment);
  return failures.map(({ message, causes }) => [
    message,
    ...causes.map(({ attributes: { stageConfig, configElement, inputField, outputField } }) =>
      [stageConfig, configElement, inputField, outputField].filter(Boolean).join(' '),
    ),
  ]);
}

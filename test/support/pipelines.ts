import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

import {
  type Environment,
  type LogLine,
  readExport,
  type RunOptions,
  runPipeline,
  type RunReport,
} from '@drover/pipeline';
import { schemaJson } from '@drover/pipeline/schema/schema-json';
import { typeNamed } from '@drover/pipeline/schema/schema';
import { ValueError } from '@drover/values';

type Properties = Record<string, string>;

export interface StageJson {
  name: string;
  plugin: { name: string; type: string; artifact?: object; properties: Properties };
}

/** The text of a schema of nullable fields, as in `schemaText({ id: 'int' })`. */
export function schemaText(types: Readonly<Properties>): string {
  const fields = Object.entries(types).map(([name, type]) => ({ name, type: typeNamed(type) }));
  return JSON.stringify(schemaJson({ name: 'record', fields }));
}

export function stageOf(
  name: string,
  plugin: string,
  type: string,
  properties: Properties = {},
): StageJson {
  return { name, plugin: { name: plugin, type, properties } };
}

export function fileSource(name: string, file: string, properties: Properties = {}): StageJson {
  return stageOf(name, 'File', 'batchsource', { referenceName: name, path: file, ...properties });
}

/** CSV with a header, in a folder of the stage's name. */
export function fileSink(name: string, properties: Properties = {}): StageJson {
  const usual = { referenceName: name, path: name, format: 'csv', writeHeader: 'true' };
  return stageOf(name, 'File', 'batchsink', { ...usual, ...properties });
}

export function wrangler(
  name: string,
  directives: string[],
  types: Properties,
  properties: Properties = {},
): StageJson {
  const usual = { field: '*', directives: directives.join('\n'), schema: schemaText(types) };
  return stageOf(name, 'Wrangler', 'transform', { ...usual, ...properties });
}

/** An export. Its connections are paths such as `in > prep > out`, and by default join all in order. */
export function exportOf(
  stages: StageJson[],
  paths = [stages.map(({ name }) => name).join(' > ')],
) {
  const connections = paths.flatMap((each) => {
    const names = each.split(' > ');
    return names.slice(1).map((to, index) => ({ from: names[index], to }));
  });
  const artifact = { name: 'cdap-data-pipeline', version: '[6.0.0,7.0.0)', scope: 'SYSTEM' };
  return { name: 'test', artifact, config: { stages, connections } };
}

/** An environment that reaches one folder, and nothing else unless `more` adds it. */
export function environmentIn(
  folder: string,
  more: Partial<Omit<Environment, 'settings'>> & {
    settings?: Partial<Environment['settings']>;
  } = {},
): Environment {
  const missing = (name: string) => Promise.reject(new ValueError(`There is no '${name}'.`));
  return {
    readSecret: missing,
    readConnection: missing,
    readRecipe: missing,
    readTable: missing,
    readSchema: missing,
    ...more,
    settings: { fileRoots: [folder], allowedHosts: [], allowedCommands: [], ...more.settings },
  };
}

export function runOptions(
  environment: Environment,
  options: Partial<RunOptions> = {},
): RunOptions {
  return {
    environment,
    runId: 'run-1',
    logicalStartTime: Date.UTC(2020, 0, 1),
    arguments: new Map(),
    ...options,
  };
}

export async function runExport(
  exported: unknown,
  environment: Environment,
  options: Partial<RunOptions> = {},
): Promise<RunReport & { log: LogLine[] }> {
  const log: LogLine[] = [];
  const onLog = (line: LogLine) => void log.push(line);
  return {
    ...(await runPipeline(readExport(exported), runOptions(environment, { onLog, ...options }))),
    log,
  };
}

/** The text of the `part-*` files in a folder, or `undefined` when there is no such folder. */
export function partsIn(folder: string): string | undefined {
  if (!existsSync(folder)) return undefined;
  const parts = readdirSync(folder).filter((name) => name.startsWith('part-'));
  return parts.map((name) => readFileSync(path.join(folder, name), 'utf8')).join('');
}

import { PipelineError } from '../validation/problem';
import { isRecord, JsonReader } from './json-reader';
import type { JsonRecord, Pipeline } from './pipeline';

const LARGEST_INT = 2 ** 31 - 1;
const DEEPEST_NESTING = 200;

/** Whether it is the `config` of an export without the wrapper, as hub packages hold it. */
export function isBareConfig(json: JsonRecord): boolean {
  return json.config === undefined && json.stages !== undefined;
}

/** Reads an export or a bare config. Throws a `PipelineError` for one of the wrong form. */
export function readExport(json: unknown): Pipeline {
  const exported = requireObject(json, 'A pipeline');
  const reader = new JsonReader();
  const config = isBareConfig(exported)
    ? exported
    : (reader.record(exported.config, 'config') ?? {});
  return reader.conclude({
    name: reader.optionalText(exported.name, 'name'),
    description:
      reader.optionalText(exported.description ?? config.description, 'description') ?? '',
    artifact: reader.artifact(exported.artifact, 'artifact'),
    config,
    stages: reader.list(config.stages, 'config.stages', (stage, path) => reader.stage(stage, path)),
    connections: reader.list(config.connections, 'config.connections', ({ from, to }, path) => ({
      from: reader.name(from, `${path}.from`),
      to: reader.name(to, `${path}.to`),
    })),
    schedule: reader.optionalText(config.schedule, 'config.schedule'),
    maxConcurrentRuns: readMostRuns(config.maxConcurrentRuns ?? '', reader),
  });
}

export function requireObject(json: unknown, what: string): JsonRecord {
  if (isRecord(json) && !isDeeperThan(DEEPEST_NESTING, json)) return json;
  const message = `${what} must be a JSON object, nested at most ${DEEPEST_NESTING} deep.`;
  throw new PipelineError([{ message, causes: [] }]);
}

function isDeeperThan(levels: number, json: unknown): boolean {
  if (typeof json !== 'object' || json === null) return false;
  return levels === 0 || Object.values(json).some((member) => isDeeperThan(levels - 1, member));
}

function readMostRuns(json: unknown, reader: JsonReader): number | undefined {
  if (json === '') return undefined;
  const count = typeof json === 'string' || typeof json === 'number' ? Number(json) : NaN;
  if (Number.isInteger(count) && count >= 1 && count <= LARGEST_INT) return count;
  reader.refuse('config.maxConcurrentRuns', 'must be a whole number of at least 1');
  return undefined;
}

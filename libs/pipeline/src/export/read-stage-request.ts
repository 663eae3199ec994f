import { ValueError } from '@drover/values';

import { parseSchema } from '../schema/parse-schema';
import type { Schema } from '../schema/schema';
import { JsonReader } from './json-reader';
import type { PipelineStage } from './pipeline';
import { requireObject } from './read-export';

/** The schema of what an earlier stage sends, if it is known. */
export interface StageInput {
  readonly stage: string;
  readonly schema: Schema | undefined;
}

export interface StageRequest {
  readonly stage: PipelineStage;
  readonly inputs: readonly StageInput[];
  readonly resolveMacrosFromPreferences: boolean;
}

/** Reads a request to validate one stage. Throws a `PipelineError` for one of the wrong form. */
export function readStageRequest(json: unknown): StageRequest {
  const request = requireObject(json, 'The request');
  const reader = new JsonReader();
  const stage = reader.conclude(reader.record(request.stage, 'stage') ?? {});
  return reader.conclude({
    stage: reader.stage(stage, 'stage'),
    inputs: reader.list(request.inputSchemas, 'inputSchemas', (input, path) => ({
      stage: reader.name(input.stage, `${path}.stage`),
      schema: readSchema(input.schema ?? '', `${path}.schema`, reader),
    })),
    resolveMacrosFromPreferences: [true, 'true'].some(
      (yes) => yes === request.resolveMacrosFromPreferences,
    ),
  });
}

function readSchema(json: unknown, path: string, reader: JsonReader): Schema | undefined {
  if (json === '') return undefined;
  try {
    return parseSchema(typeof json === 'string' ? json : JSON.stringify(json));
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    reader.refuse(path, `cannot be read. ${error.message.replace(/\.$/, '')}`);
    return undefined;
  }
}

import type { Pipeline } from '@drover/pipeline';
import { isObject } from 'class-validator';

import { ApiError } from '../../http/api-error';
import { readTextMap } from '../../http/json-body';
import { readOrRefuse } from '../validation/refusal';

const DEFAULT_RECORDS = 100;
const MOST_RECORDS = 5000;
const DEFAULT_MINUTES = 2;

export interface PreviewRequest {
  readonly pipeline: Pipeline;
  readonly arguments: ReadonlyMap<string, string>;
  /** The records to take from each source. */
  readonly limit: number;
  readonly seconds: number;
}

export function readPreviewRequest(json: unknown, mostSeconds: number): PreviewRequest {
  const pipeline = readOrRefuse(json);
  const options = (json as { preview?: unknown }).preview ?? {};
  if (!isObject<Record<string, unknown>>(options))
    throw ApiError.badFields([{ field: 'preview', message: 'must be an object' }]);

  const records = pipeline.config.numOfRecordsPreview ?? DEFAULT_RECORDS;
  const minutes = options.timeout ?? DEFAULT_MINUTES;
  return {
    pipeline,
    arguments: readTextMap(options.runtimeArgs ?? {}, "'preview.runtimeArgs'"),
    limit: Math.min(readCount(records, 'config.numOfRecordsPreview'), MOST_RECORDS),
    seconds: Math.min(readCount(minutes, 'preview.timeout') * 60, mostSeconds),
  };
}

function readCount(json: unknown, field: string): number {
  const count = typeof json === 'string' || typeof json === 'number' ? Number(json) : NaN;
  if (Number.isInteger(count) && count >= 1) return count;
  throw ApiError.badFields([{ field, message: 'must be a whole number of at least 1' }]);
}

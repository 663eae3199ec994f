import { type Accepted, type Column, type Rejection } from '@drover/engine';
import { javaTrim, JsonArray, JsonObject, type JsonValue, parseJson } from '@drover/values';

import { rejectionFor } from '../../support/rejection';

const BYTE_ORDER_MARK = '\ufeff';

export type JsonSource = string | JsonObject | JsonArray;

export const JSON_SOURCE: Accepted<JsonSource> = {
  description: 'text, a JSON object or a JSON array',
  accepts: (value) =>
    typeof value === 'string' || value instanceof JsonObject || value instanceof JsonArray,
};

/** The JSON in a cell: `undefined` for blank text, and a rejection for malformed text. */
export function readJsonSource(
  source: JsonSource,
  column: Column,
): JsonValue | Rejection | undefined {
  if (typeof source !== 'string') return source;

  const text = javaTrim(source.startsWith(BYTE_ORDER_MARK) ? source.slice(1) : source);
  if (text === '') return undefined;
  try {
    return parseJson(text);
  } catch (error) {
    return rejectionFor(error, 1, column, source);
  }
}

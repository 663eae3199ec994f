import { Row, Shape, type Step } from '@drover/engine';
import { BOUNDS_PER_ROW, type SpanBatch } from '@drover/formats/input/batch';
import { cutBatches } from '@drover/formats/input/cut-batches';
import { InputError } from '@drover/formats/input/input-error';
import type { OpenedInput } from '@drover/formats/input/input-options';
import { openInput } from '@drover/formats/input/open-input';
import { FILLED_LINES } from '@drover/formats/text/line-cutting';
import {
  fromJson,
  JsonNumber,
  JsonObject,
  type JsonValue,
  parseJson,
  type Value,
  ValueError,
} from '@drover/values';

import type { DecodeContext } from '../../contract/contexts';
import { inferSchema } from '../../schema/infer-schema';
import type { FieldType, Schema } from '../../schema/schema';
import { SchemaFitter } from '../../schema/schema-fitter';
import { BODY, type FileRequest, type SourceFormat, textOfFile } from './source-format';

const SAMPLE_RECORDS = 10_000;

export const json: SourceFormat = {
  async inferSchema(request) {
    const rows: Row[] = [];
    for await (const { bytes, bounds, firstLine } of await cutLines(request, SAMPLE_RECORDS)) {
      for (let at = 0; at < bounds.length; at += BOUNDS_PER_ROW) {
        const text = Buffer.from(bytes.subarray(bounds[at], bounds[at + 1])).toString();
        rows.push(sampledRow(text, firstLine + bounds[at + 2]));
      }
    }
    return inferSchema(rows);
  },
  open: async (request) => ({ input: {}, skipped: 0, batches: await cutLines(request, Infinity) }),
  decoder(_settings, schema, context) {
    const fit = fitting(schema, context);
    const kinds = new Map(schema.fields.map(({ name, type }) => [name, type.kind]));
    return (row) => {
      const { members } = objectOf(row.valueIn(0) as string);
      row.shape = Shape.EMPTY;
      for (const [name, member] of members) row.append(name, cellOf(member, kinds.get(name)));
      return fit(row);
    };
  },
};

export const parquet: SourceFormat = {
  async inferSchema(request) {
    const rows: Row[] = [];
    for await (const batch of (await openParquet(request, SAMPLE_RECORDS)).batches) {
      if (batch.kind === 'rows') rows.push(...batch.rows);
    }
    return inferSchema(rows);
  },
  open: (request) => openParquet(request, undefined),
  decoder: (_settings, schema, context) => fitting(schema, context),
};

/** For rows that come with names of their own. */
export function fitting(schema: Schema, { warn, collect }: DecodeContext): Step {
  const fitter = new SchemaFitter(schema, warn);
  collect(() => fitter.takeTally());
  return (row) => fitter.fit(row);
}

async function cutLines(request: FileRequest, limit: number): Promise<AsyncIterable<SpanBatch>> {
  return cutBatches(await textOfFile(request), FILLED_LINES, { column: BODY, firstLine: 1, limit });
}

function openParquet({ file, note }: FileRequest, limit: number | undefined): Promise<OpenedInput> {
  return openInput(file, { column: BODY, cut: { by: 'content', mustBe: 'parquet' }, limit }, note);
}

function objectOf(line: string): JsonObject {
  const parsed = parseJson(line);
  if (parsed instanceof JsonObject) return parsed;
  throw new ValueError('The line is not a JSON object.', {
    hint: 'Read other JSON as text, with parse-as-json.',
  });
}

function sampledRow(text: string, line: number): Row {
  try {
    return Row.of(Array.from(objectOf(text).members, ([name, member]) => [name, fromJson(member)]));
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    throw new InputError('malformed-json', error.message, error.details.hint, { line });
  }
}

/** A number keeps its digits where its field can hold them all. Bytes are base64, as the sink writes them. */
function cellOf(member: JsonValue, kind: FieldType['kind'] | undefined): Value {
  if (member instanceof JsonNumber && (kind === 'decimal' || kind === 'string')) return member.text;
  if (typeof member !== 'string' || kind !== 'bytes') return fromJson(member);
  const bytes = Buffer.from(member, 'base64');
  return bytes.toString('base64') === member ? bytes : member;
}

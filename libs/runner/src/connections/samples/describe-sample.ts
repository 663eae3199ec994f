import { builtInCatalog } from '@drover/directives';
import { Recipe, type Row } from '@drover/engine';
import { sourceOfBytes } from '@drover/formats/input/byte-source';
import { JsonObject, toJson, writeJson } from '@drover/values';

import { isolatedHost } from '../../hosts/isolated-host';
import { runSource } from '../../run-source';
import { SchemaSurvey } from '../../summary';
import { type Sample, TEXT_COLUMN } from './sample';

export interface SampleContent {
  /** A record in CDAP's dialect of Avro, unless no column has a known type. */
  readonly schema?: object;
  /** Each row as a JSON object. */
  readonly rows: string[];
}

/** Reads a sample back as a workspace would, for its schema and its first rows. */
export async function describeSample(sample: Sample, rowsShown: number): Promise<SampleContent> {
  const survey = new SchemaSurvey();
  const rows: string[] = [];
  const write = (row: Row): undefined => {
    survey.add(row);
    if (rows.length >= rowsShown) return;
    const members = row.entries().map(([name, value]) => [name, toJson(value)] as const);
    rows.push(writeJson(new JsonObject(new Map(members))));
  };

  const { buffer, byteOffset, length } = sample.bytes;
  const source = sourceOfBytes(Buffer.from(buffer, byteOffset, length));
  const cut =
    sample.form === 'bytes' ? ({ by: 'nothing', as: 'bytes' } as const) : ({ by: 'line' } as const);
  const options = { host: isolatedHost, read: { column: TEXT_COLUMN, cut, charset: 'UTF-8' } };
  await runSource(
    new Recipe([], builtInCatalog),
    source,
    { write, reject: () => undefined },
    options,
  );

  const fields = sample.fields ?? survey.fields;
  return {
    schema: fields.length > 0 ? { type: 'record', name: 'record', fields } : undefined,
    rows,
  };
}

import { type AvroField, type AvroType, parseAvroSchema } from '@drover/formats/avro/schema';
import { didYouMean } from '@drover/language';
import {
  fromJson,
  JsonObject,
  type JsonValue,
  parseJson,
  textOf,
  ValueError,
} from '@drover/values';

import type { HttpClient } from './http-client';

export interface DataModel {
  readonly name: string;
  readonly revision: string;
  readonly type: AvroType;
}

/** Every Avro schema that the `manifest.json` at this address lists. */
export async function loadDataModels(client: HttpClient, base: URL): Promise<DataModel[]> {
  const download = (file: string): Promise<string> => {
    const url = new URL(base);
    url.pathname = `${base.pathname.replace(/\/$/, '')}/${file}`;
    return client.get(url);
  };

  const standards = memberOf(parseJson(await download('manifest.json')), 'standards');
  if (!(standards instanceof JsonObject)) throw new ValueError('The manifest lists no standards.');

  const models: DataModel[] = [];
  for (const [file, standard] of standards.members) {
    if (memberOf(standard, 'format') !== 'avsc') continue;
    const schema = await download(`${encodeURIComponent(file)}.avsc`);
    const type = parseAvroSchema(schema);
    const revision = textOf(fromJson(memberOf(parseJson(schema), '_revision')) ?? '');
    if (type.kind === 'record') models.push({ name: type.name, revision, type });
  }
  return models;
}

/** The type of a record's field, without the null that makes it optional. */
export function fieldType(record: AvroType, name: string, role: 'model' | 'field'): AvroType {
  const fields: readonly AvroField[] = record.kind === 'record' ? record.fields : [];
  const type = fields.find((field) => field.name === name)?.type;
  if (type?.kind === 'union') return type.branches.find(({ kind }) => kind !== 'null') ?? type;
  if (type) return type;
  const hint = didYouMean(
    name,
    fields.map((field) => field.name),
  );
  throw new ValueError(`There is no ${role} '${name}'.`, { hint });
}

function memberOf(json: JsonValue, name: string): JsonValue {
  return json instanceof JsonObject ? (json.members.get(name) ?? null) : null;
}

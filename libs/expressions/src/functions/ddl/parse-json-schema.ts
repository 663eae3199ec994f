import { JsonArray, JsonObject, type JsonValue, parseJson, ValueError } from '@drover/values';

import { primitive, PRIMITIVES, type RecordSchema, type Schema } from './schema';

type Named = Map<string, Schema>;

/** The members that describe a simple type, in the order in which they are written. */
const SIMPLE_MEMBERS = ['type', 'name', 'symbols', 'logicalType', 'precision', 'scale'];

/** Reads an Avro-style schema. Documentation and defaults are not kept. */
export function parseJsonSchema(text: string): Schema {
  return schemaOf(parseJson(text), new Map());
}

function schemaOf(json: JsonValue | undefined, named: Named): Schema {
  if (typeof json === 'string') {
    if (PRIMITIVES.includes(json)) return primitive(json);
    return named.get(json) ?? refuse(`'${json}' is not a type`);
  }
  if (json instanceof JsonArray) {
    return { type: 'union', branches: json.items.map((item) => schemaOf(item, named)) };
  }
  return json instanceof JsonObject ? schemaOfObject(json, named) : refuse('a type is missing');
}

function schemaOfObject(json: JsonObject, named: Named): Schema {
  const member = (name: string): Schema => schemaOf(json.members.get(name), named);
  switch (json.members.get('type')) {
    case 'record':
      return recordOf(json, named);
    case 'array':
      return { type: 'array', items: member('items') };
    case 'map': {
      const keys = json.members.has('keys') ? member('keys') : primitive('string');
      return { type: 'map', keys, values: member('values') };
    }
    case 'enum':
      return simpleOf(json, named);
    default: {
      const underlying = member('type');
      return json.members.has('logicalType') ? simpleOf(json, named) : underlying;
    }
  }
}

function recordOf(json: JsonObject, named: Named): Schema {
  const record: RecordSchema = { type: 'record', name: nameOf(json), fields: [] };
  named.set(record.name, record);

  const fields = json.members.get('fields');
  if (!(fields instanceof JsonArray)) return refuse(`the record '${record.name}' has no fields`);
  for (const field of fields.items) {
    if (!(field instanceof JsonObject)) return refuse('a field is not an object');
    record.fields.push([nameOf(field), schemaOf(field.members.get('type'), named)]);
  }
  return record;
}

function simpleOf({ members }: JsonObject, named: Named): Schema {
  const kept = new JsonObject();
  for (const name of SIMPLE_MEMBERS) {
    const member = members.get(name);
    if (member !== undefined) kept.members.set(name, member);
  }
  const schema: Schema = { type: 'simple', json: kept };
  const name = members.get('name');
  if (typeof name === 'string') named.set(name, schema);
  return schema;
}

function nameOf({ members }: JsonObject): string {
  const name = members.get('name');
  return typeof name === 'string' ? name : refuse('a record or field has no name');
}

function refuse(reason: string): never {
  throw new ValueError(`The text is not a schema: ${reason}.`);
}

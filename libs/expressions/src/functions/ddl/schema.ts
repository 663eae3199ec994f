import { JsonArray, JsonObject, type JsonValue, OpaqueValue, writeJson } from '@drover/values';

export type Field = readonly [name: string, schema: Schema];

export interface RecordSchema {
  readonly type: 'record';
  readonly name: string;
  readonly fields: Field[];
}

export type Schema =
  | RecordSchema
  | { readonly type: 'array'; readonly items: Schema }
  | { readonly type: 'map'; readonly keys: Schema; readonly values: Schema }
  | { readonly type: 'union'; readonly branches: readonly Schema[] }
  /** A primitive, a logical type or an enum: nothing that a path can enter. */
  | { readonly type: 'simple'; readonly json: JsonValue };

export const PRIMITIVES = ['null', 'boolean', 'int', 'long', 'float', 'double', 'bytes', 'string'];

export class SchemaValue extends OpaqueValue {
  readonly typeName = 'Schema';

  constructor(readonly schema: Schema) {
    super();
  }

  toString(): string {
    return writeJson(jsonOf(this.schema, new Set()));
  }
}

export function primitive(name: string): Schema {
  return { type: 'simple', json: name };
}

export function isNull(schema: Schema): boolean {
  return schema.type === 'simple' && schema.json === 'null';
}

/** A record is spelled out once and named after that, which also ends a recursive one. */
function jsonOf(schema: Schema, written: Set<string>): JsonValue {
  const nested = (inner: Schema): JsonValue => jsonOf(inner, written);
  switch (schema.type) {
    case 'simple':
      return schema.json;
    case 'union':
      return new JsonArray(schema.branches.map(nested));
    case 'array':
      return objectOf({ type: 'array', items: nested(schema.items) });
    case 'map':
      return objectOf({ type: 'map', keys: nested(schema.keys), values: nested(schema.values) });
    case 'record': {
      if (written.has(schema.name)) return schema.name;
      written.add(schema.name);
      const fields = schema.fields.map(([name, field]) => objectOf({ name, type: nested(field) }));
      return objectOf({ type: 'record', name: schema.name, fields: new JsonArray(fields) });
    }
  }
}

function objectOf(members: Record<string, JsonValue>): JsonObject {
  return new JsonObject(new Map(Object.entries(members)));
}

import {
  JsonArray,
  JsonNumber,
  JsonObject,
  type JsonValue,
  parseJson,
  ValueError,
} from '@drover/values';

const PRIMITIVES = [
  'null',
  'boolean',
  'int',
  'long',
  'float',
  'double',
  'bytes',
  'string',
] as const;

export interface AvroField {
  readonly name: string;
  readonly type: AvroType;
}

/** A logical type counts as the type under it, as in Wrangler. Names are full names. */
export type AvroType =
  | { readonly kind: (typeof PRIMITIVES)[number] }
  | { readonly kind: 'record'; readonly name: string; readonly fields: AvroField[] }
  | { readonly kind: 'enum'; readonly name: string; readonly symbols: readonly string[] }
  | { readonly kind: 'fixed'; readonly name: string; readonly size: number }
  | { readonly kind: 'array' | 'map'; readonly items: AvroType }
  | { readonly kind: 'union'; readonly branches: readonly AvroType[] };

/**
 * Reads a schema into plain data, which the decoders walk. The Avro libraries for Node compile a
 * schema to JavaScript instead, and here schemas come from users.
 */
export function parseAvroSchema(text: string): AvroType {
  return new SchemaParser().read(parseJson(text), '');
}

class SchemaParser {
  private readonly known = new Map<string, AvroType>(PRIMITIVES.map((kind) => [kind, { kind }]));

  read(json: JsonValue | undefined, namespace: string): AvroType {
    if (typeof json === 'string') return this.lookUp(json, namespace);
    if (json instanceof JsonArray) {
      return { kind: 'union', branches: json.items.map((item) => this.read(item, namespace)) };
    }
    if (!(json instanceof JsonObject)) throw invalidSchema('a type is missing');

    const kind = json.members.get('type');
    switch (kind) {
      case 'array':
        return { kind, items: this.read(json.members.get('items'), namespace) };
      case 'map':
        return { kind, items: this.read(json.members.get('values'), namespace) };
      case 'enum':
        return this.define({ kind, name: fullName(json, namespace), symbols: symbolsOf(json) });
      case 'fixed':
        return this.define({ kind, name: fullName(json, namespace), size: sizeOf(json) });
      case 'record':
      case 'error':
        return this.readRecord(json, fullName(json, namespace));
      default:
        return this.read(kind, namespace);
    }
  }

  private readRecord(json: JsonObject, name: string): AvroType {
    const fields: AvroField[] = [];
    // Defined first, as its fields may refer to it.
    const record = this.define({ kind: 'record', name, fields });
    const namespace = name.slice(0, Math.max(0, name.lastIndexOf('.')));
    for (const field of listOf(json, 'fields')) {
      if (!(field instanceof JsonObject)) throw invalidSchema('a field is not an object');
      fields.push({ name: nameOf(field), type: this.read(field.members.get('type'), namespace) });
    }
    return record;
  }

  private define(type: Extract<AvroType, { name: string }>): AvroType {
    this.known.set(type.name, type);
    return type;
  }

  private lookUp(name: string, namespace: string): AvroType {
    const type = this.known.get(`${namespace}.${name}`) ?? this.known.get(name);
    if (!type) throw invalidSchema(`'${name}' is not a type`);
    return type;
  }
}

function nameOf(json: JsonObject): string {
  const name = json.members.get('name');
  if (typeof name !== 'string') throw invalidSchema('a name is missing');
  return name;
}

function fullName(json: JsonObject, enclosing: string): string {
  const name = nameOf(json);
  const own = json.members.get('namespace');
  const namespace = typeof own === 'string' ? own : enclosing;
  return name.includes('.') || namespace === '' ? name : `${namespace}.${name}`;
}

function listOf(json: JsonObject, member: string): JsonValue[] {
  const list = json.members.get(member);
  if (list instanceof JsonArray) return list.items;
  throw invalidSchema(`'${nameOf(json)}' has no list of ${member}`);
}

function symbolsOf(json: JsonObject): string[] {
  const symbols = listOf(json, 'symbols');
  if (symbols.every((symbol) => typeof symbol === 'string')) return symbols;
  throw invalidSchema(`a symbol of '${nameOf(json)}' is not a string`);
}

function sizeOf(json: JsonObject): number {
  const size = json.members.get('size');
  if (size instanceof JsonNumber && /^\d+$/.test(size.text)) return Number(size.text);
  throw invalidSchema(`'${nameOf(json)}' has no size`);
}

function invalidSchema(problem: string): ValueError {
  return new ValueError(`The Avro schema is not valid: ${problem}.`, { code: 'invalid-schema' });
}

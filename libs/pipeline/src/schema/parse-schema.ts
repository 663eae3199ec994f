import {
  JsonArray,
  JsonNumber,
  JsonObject,
  type JsonValue,
  parseJson,
  ValueError,
} from '@drover/values';

import { type Field, type FieldType, type Schema, SIMPLE_KINDS, TEMPORAL_KINDS } from './schema';

const MOST_DECIMAL_DIGITS = 1000;
/** A named type may be used many times, so a short text could otherwise stand for a vast schema. */
const MOST_TYPES = 100_000;

/** Reads a record schema from Avro's JSON. */
export function parseSchema(text: string): Schema {
  const type = new TypeReader().read(parseJson(text));
  if (type.kind !== 'record') throw invalid(`it is of type ${type.kind}, and must be a record`);
  return { name: type.name, fields: type.fields };
}

class TypeReader {
  /** With the number of types in each. `undefined` while a record's own fields are being read. */
  private readonly named = new Map<string, { type: FieldType; size: number } | undefined>();
  private size = 0;

  read(json: JsonValue | undefined): FieldType {
    if (++this.size > MOST_TYPES) throw invalid(`it holds more than ${MOST_TYPES} types`);
    if (typeof json === 'string') return this.lookUp(json);
    if (json instanceof JsonArray) return unionOf(json.items.map((item) => this.read(item)));
    if (!(json instanceof JsonObject)) throw invalid('a type is missing');
    return logicalTypeOf(json) ?? this.readComplex(json);
  }

  private readComplex(json: JsonObject): FieldType {
    const { members } = json;
    const kind = members.get('type');
    const isNullable = false;
    switch (kind) {
      case 'array':
        return { kind, items: this.read(members.get('items')), isNullable };
      case 'map': {
        const keys = this.read(members.get('keys') ?? 'string');
        return { kind, keys, values: this.read(members.get('values')), isNullable };
      }
      case 'enum':
        return this.define(json, (name) => ({ kind, name, symbols: symbolsOf(json), isNullable }));
      case 'fixed':
        return this.define(json, () => ({ kind: 'bytes', isNullable }));
      case 'record':
        return this.define(json, (name) => ({ kind, name, fields: this.fields(json), isNullable }));
      default:
        return this.read(kind);
    }
  }

  private fields({ members }: JsonObject): Field[] {
    const list = members.get('fields');
    if (!(list instanceof JsonArray)) throw invalid('a record has no list of fields');
    const names = new Set<string>();
    return list.items.map((field) => {
      const name = field instanceof JsonObject ? field.members.get('name') : undefined;
      if (typeof name !== 'string' || name === '') throw invalid('a field has no name');
      if (names.has(name)) throw invalid(`it has two fields named '${name}'`);
      names.add(name);
      return { name, type: this.read((field as JsonObject).members.get('type')) };
    });
  }

  private define({ members }: JsonObject, make: (name: string) => FieldType): FieldType {
    const written = members.get('name');
    const name = typeof written === 'string' ? written : 'record';
    const sizeBefore = this.size;
    this.named.set(name, undefined);
    const type = make(name);
    this.named.set(name, { type, size: this.size - sizeBefore });
    return type;
  }

  private lookUp(name: string): FieldType {
    if (name === 'null') return { kind: name, isNullable: true };
    const kind = SIMPLE_KINDS.find((each) => each === name);
    if (kind) return { kind, isNullable: false };

    const key = this.named.has(name) ? name : name.slice(name.lastIndexOf('.') + 1);
    if (!this.named.has(key)) throw invalid(`'${name}' is not a type`);
    const known = this.named.get(key);
    if (!known) throw invalid(`the record '${name}' holds itself`);
    this.size += known.size;
    return known.type;
  }
}

function unionOf(types: readonly FieldType[]): FieldType {
  if (types.length === 0) throw invalid('a union is empty');
  const isNullable = types.some((type) => type.isNullable);
  const branches = types.filter(({ kind }) => kind !== 'null');
  if (branches.length > 1) return { kind: 'union', branches, isNullable };
  return { ...(branches.at(0) ?? types[0]), isNullable };
}

/** As Avro asks, an unknown logical type counts as the type under it. */
function logicalTypeOf({ members }: JsonObject): FieldType | undefined {
  const name = members.get('logicalType');
  const kind = TEMPORAL_KINDS.find((each) => each === name);
  if (kind) return { kind, isNullable: false };
  if (name !== 'decimal') return undefined;

  const [precision, scale] = ['precision', 'scale'].map((member) => {
    const number = members.get(member);
    return number instanceof JsonNumber ? Number(number.text) : 0;
  });
  const isSound = [precision, scale].every(Number.isInteger) && scale >= 0 && scale <= precision;
  if (isSound && precision >= 1 && precision <= MOST_DECIMAL_DIGITS) {
    return { kind: name, precision, scale, isNullable: false };
  }
  throw invalid(
    `a decimal needs a precision from 1 to ${MOST_DECIMAL_DIGITS}, and no greater scale`,
  );
}

function symbolsOf({ members }: JsonObject): string[] {
  const list = members.get('symbols');
  const symbols = list instanceof JsonArray ? list.items : [null];
  if (symbols.every((symbol) => typeof symbol === 'string')) return symbols;
  throw invalid('an enum needs a list of symbols');
}

function invalid(problem: string): ValueError {
  return new ValueError(`The schema is not valid: ${problem}.`, { code: 'invalid-schema' });
}

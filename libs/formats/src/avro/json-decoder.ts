import {
  describeValue,
  Double,
  fitsInt,
  Float,
  fromJson,
  JsonArray,
  JsonNumber,
  JsonObject,
  type JsonValue,
  List,
  MapValue,
  parseJson,
  RecordValue,
  type Value,
} from '@drover/values';

import { malformedAvro } from './binary-decoder';
import type { AvroField, AvroType } from './schema';

const STRING_OR_BRACE = /"(?:[^"\\]|\\[^])*"?|[{}]/g;
const BEYOND_LATIN_1 = /[\u0100-\uffff]/;
const NON_FINITE = /^(?:NaN|-?Infinity)$/;

/** Every value in text that holds one or more, in Avro's JSON encoding. */
export function decodeJson(text: string, type: AvroType): Value[] {
  return splitObjects(text).map((document) => convert(parseJson(document), type));
}

function splitObjects(text: string): string[] {
  if (!text.trimStart().startsWith('{')) return [text];

  const documents: string[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: token, index } of text.matchAll(STRING_OR_BRACE)) {
    if (token === '{') depth++;
    else if (token === '}' && --depth === 0) documents.push(text.slice(start, (start = index + 1)));
  }
  const rest = text.slice(start);
  return rest.trim() === '' ? documents : [...documents, rest];
}

function convert(json: JsonValue, type: AvroType): Value {
  const value = convertIfFitting(json, type);
  if (value !== undefined) return value;
  const wanted =
    type.kind === 'union'
      ? `one of ${type.branches.map(nameOf).join(', ')}, written as {"type": value}`
      : `of type ${nameOf(type)}`;
  throw malformedAvro(`${describeValue(fromJson(json))} is not ${wanted}`);
}

function convertIfFitting(json: JsonValue, type: AvroType): Value | undefined {
  switch (type.kind) {
    case 'null':
      return json === null ? null : undefined;
    case 'boolean':
    case 'string':
      return typeof json === type.kind ? fromJson(json) : undefined;
    case 'int':
    case 'long':
      return convertWhole(fromJson(json), type.kind);
    case 'float':
    case 'double':
      return convertFloating(json, type.kind);
    case 'bytes':
    case 'fixed':
      if (typeof json !== 'string' || BEYOND_LATIN_1.test(json)) return undefined;
      return type.kind === 'fixed' && json.length !== type.size
        ? undefined
        : Buffer.from(json, 'latin1');
    case 'enum':
      return type.symbols.find((symbol) => symbol === json);
    case 'union':
      return convertUnion(json, type.branches);
    case 'array':
      if (!(json instanceof JsonArray)) return undefined;
      return new List(json.items.map((item) => convert(item, type.items)));
    case 'map':
      if (!(json instanceof JsonObject)) return undefined;
      return new MapValue(
        Array.from(json.members, ([key, item]) => [key, convert(item, type.items)]),
      );
    case 'record':
      return json instanceof JsonObject ? convertRecord(json, type.fields) : undefined;
  }
}

function convertWhole(value: Value, kind: 'int' | 'long'): Value | undefined {
  if (typeof value !== 'bigint') return undefined;
  if (kind === 'long') return value;
  return fitsInt(value) ? Number(value) : undefined;
}

function convertFloating(json: JsonValue, kind: 'float' | 'double'): Value | undefined {
  const isNonFinite = typeof json === 'string' && NON_FINITE.test(json);
  if (!(json instanceof JsonNumber || isNonFinite)) return undefined;
  const number = Number(json instanceof JsonNumber ? json.text : json);
  return kind === 'float' ? new Float(number) : new Double(number);
}

function convertUnion(json: JsonValue, branches: readonly AvroType[]): Value | undefined {
  if (json === null) return branches.some(({ kind }) => kind === 'null') ? null : undefined;
  if (!(json instanceof JsonObject) || json.members.size !== 1) return undefined;

  const [[label, value]] = json.members;
  const branch = branches.find((each) => `.${nameOf(each)}`.endsWith(`.${label}`));
  return branch && convert(value, branch);
}

function convertRecord({ members }: JsonObject, fields: readonly AvroField[]): RecordValue {
  const record = new RecordValue(
    fields.map(({ name, type }) => {
      const member = members.get(name);
      if (member === undefined) throw malformedAvro(`the field '${name}' is missing`);
      return [name, convert(member, type)];
    }),
  );
  if (members.size === fields.length) return record;
  const extra = [...members.keys()].find((key) => !fields.some(({ name }) => name === key));
  throw malformedAvro(`the schema has no field '${extra ?? ''}'`);
}

function nameOf(type: AvroType): string {
  return 'name' in type ? type.name : type.kind;
}

import { fromJson, toJson } from './json/convert';
import type { JsonScalar } from './json/json-value';
import { writeJson } from './json/write-json';
import { isBoxed, isBytes, kindOf, type Kind, type OpaqueValue, type Value } from './value';

const TYPE_NAMES: Record<Exclude<Kind, 'opaque' | 'json-scalar'>, string> = {
  null: 'NULL',
  string: 'String',
  char: 'String',
  boolean: 'Boolean',
  short: 'Int',
  int: 'Int',
  long: 'Long',
  bigint: 'BigInteger',
  float: 'Float',
  double: 'Double',
  decimal: 'Decimal',
  bytes: 'Bytes',
  date: 'Date',
  time: 'Time_micros',
  datetime: 'Datetime',
  timestamp: 'Timestamp_micros',
  'json-object': 'Record',
  'json-array': 'Array',
  list: 'Array',
  array: 'Array',
  set: 'Array',
  map: 'Map',
  record: 'Record',
};

/** The name that an execute response gives to the value's type. */
export function typeNameOf(value: Value): string {
  const kind = kindOf(value);
  if (kind === 'json-scalar') return typeNameOf(fromJson((value as JsonScalar).value));
  return kind === 'opaque' ? (value as OpaqueValue).typeName : TYPE_NAMES[kind];
}

/** The text that an execute response shows for the value. */
export function textOf(value: NonNullable<Value>): string {
  if (typeof value === 'string') return value;
  if (isBytes(value)) return 'Non-displayable object';
  if (!isBoxed(value)) return String(value);

  switch (value.kind) {
    case 'json-object':
    case 'json-array':
    case 'json-scalar':
    case 'list':
    case 'array':
    case 'set':
    case 'record':
      return writeJson(toJson(value));
    case 'map':
      return `{${value.entries.map((entry) => entry.map(textOrNull).join('=')).join(', ')}}`;
    default:
      return value.toString();
  }
}

/** The text to store when a value must not be lost: as `textOf`, but bytes are base64. */
export function storedTextOf(value: NonNullable<Value>): string {
  return isBytes(value) ? value.toString('base64') : textOf(value);
}

const LONGEST_QUOTE = 80;

/** A short, unambiguous rendering of a value, for messages. */
export function describeValue(value: Value): string {
  if (value === null) return 'null';
  if (isBytes(value)) return `${value.length} bytes`;

  const text = textOf(value);
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text;
  return typeof value === 'string' ? JSON.stringify(shown) : shown;
}

function textOrNull(value: Value): string {
  return value === null ? 'null' : textOf(value);
}

import {
  Char,
  describeValue,
  fromJson,
  isBoxed,
  JsonScalar,
  List,
  MapValue,
  RecordValue,
  textOf,
  typeNameOf,
  type Value,
  ValueError,
} from '@drover/values';
import type { Warn } from '@drover/values/convert';

import { type Converter, scalarConverter } from './convert-scalar';
import { describeType, type Field, type FieldType } from './schema';

/**
 * Gives a value the type, or throws a `ValueError`. Text is parsed, and blank text is null for any
 * type but string and bytes. A number never loses digits, except to a float or a double.
 */
export function converterFor(type: FieldType, warn: Warn): Converter {
  const convert = filledConverter(type, warn);
  const keepsBlanks = holdsText(type);
  return (given) => {
    const value = typeof given === 'object' ? plainValue(given) : given;
    const isNull = value === null || (!keepsBlanks && typeof value === 'string' && !value.trim());
    if (!isNull) return convert(value);
    if (type.isNullable) return null;
    const hint = 'Make the field nullable, or fill it.';
    throw new ValueError('It has no value, and is not nullable.', { code: 'null-value', hint });
  };
}

/** As `converterFor`, with errors that name the field and the value. */
export function fieldConverter({ name, type }: Field, warn: Warn): Converter {
  const convert = converterFor(type, (code, message, hint) =>
    warn(code, () => `Field '${name}': ${message()}`, hint),
  );
  return (value) => {
    try {
      return convert(value);
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      const place = `The field '${name}' (${describeType(type)}) cannot take ${describeValue(value)}`;
      throw new ValueError(`${place}. ${error.message}`, error.details);
    }
  };
}

/** Whether the value is of the type's kind. What it holds is not looked at. */
export function isOfKind(value: Value, type: FieldType): boolean {
  if (type.kind === 'enum') return type.symbols.some((symbol) => symbol === value);
  return typeNameOf(value).toLowerCase().split('_')[0] === type.kind.split('-')[0];
}

function holdsText(type: FieldType): boolean {
  if (type.kind === 'union') return type.branches.some(holdsText);
  return type.kind === 'string' || type.kind === 'bytes';
}

function plainValue(value: Value): Value {
  if (value instanceof JsonScalar) return fromJson(value.value);
  return value instanceof Char ? value.value : value;
}

function filledConverter(type: FieldType, warn: Warn): Converter<NonNullable<Value>> {
  switch (type.kind) {
    case 'array': {
      const convert = converterFor(type.items, warn);
      return (value) => new List(itemsOf(value).map(convert));
    }
    case 'map': {
      const [toKey, toValue] = [converterFor(type.keys, warn), converterFor(type.values, warn)];
      return (value) =>
        new MapValue(entriesOf(value).map(([key, item]) => [toKey(key), toValue(item)]));
    }
    case 'record':
      return recordConverter(type.fields, warn);
    case 'union':
      return unionConverter(type.branches, warn);
    default:
      return scalarConverter(type, warn);
  }
}

function recordConverter(fields: readonly Field[], warn: Warn): Converter<NonNullable<Value>> {
  const converters = fields.map((field) => fieldConverter(field, warn));
  const names = new Set(fields.map(({ name }) => name));
  return (value) => {
    const members = new Map(entriesOf(value).map(([key, item]) => [textOf(key ?? ''), item]));
    const extra = [...members.keys()].find((name) => !names.has(name));
    if (extra !== undefined) {
      warn('member-dropped', () => `The member '${extra}' is not in the schema, and was dropped.`);
    }
    return new RecordValue(
      fields.map(({ name }, position) => [name, converters[position](members.get(name) ?? null)]),
    );
  };
}

/** A value that already is of a branch's type stays as it is. */
function unionConverter(branches: readonly FieldType[], warn: Warn): Converter<NonNullable<Value>> {
  const converters = branches.map((branch) => converterFor(branch, warn));
  return (value) => {
    const own = branches.findIndex((branch) => isOfKind(value, branch));
    for (const convert of own < 0 ? converters : [converters[own], ...converters]) {
      try {
        return convert(value);
      } catch (error) {
        if (!(error instanceof ValueError)) throw error;
      }
    }
    throw new ValueError(`It is none of ${branches.map(describeType).join(', ')}.`);
  };
}

function itemsOf(value: Value): readonly Value[] {
  if (isBoxed(value) && value.kind === 'json-array') return value.items.map(fromJson);
  if (isBoxed(value) && 'items' in value) return value.items;
  throw new ValueError('It is not a list.', { code: 'wrong-type' });
}

function entriesOf(value: Value): readonly (readonly [Value, Value])[] {
  if (value instanceof MapValue) return value.entries;
  if (value instanceof RecordValue) return value.fields;
  if (isBoxed(value) && value.kind === 'json-object') {
    return Array.from(value.members, ([name, json]) => [name, fromJson(json)]);
  }
  throw new ValueError('It is not a record, a map or a JSON object.', { code: 'wrong-type' });
}

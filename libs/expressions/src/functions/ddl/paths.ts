import { ArrayValue, List, MapValue, RecordValue, type Value, ValueError } from '@drover/values';

import { entryOf } from '../../java/equality';
import { type Field, isNull, type Schema } from './schema';

/** A field of a record, or an item of an array or map. */
type PathStep = { readonly field: string } | { readonly key: string };

const SEGMENT = /^([^[\]]+)(?:\[([^\]]*)\])?$/;
const INDEX = /^\d+$/;

function stepsOf(path: string): PathStep[] {
  return path.split('.').flatMap((segment): PathStep[] => {
    const match = SEGMENT.exec(segment);
    if (!match) throw new ValueError(`'${path}' is not a path such as a.b[0].c.`);
    const key = match.at(2);
    return key === undefined ? [{ field: match[1] }] : [{ field: match[1] }, { key }];
  });
}

function notFound(step: PathStep, path: string): never {
  const part = 'field' in step ? `field '${step.field}'` : `item [${step.key}]`;
  throw new ValueError(`There is no ${part} on the path '${path}'.`);
}

/** What a nullable schema holds when it is not null. */
function nonNull(schema: Schema): Schema {
  const others = schema.type === 'union' ? schema.branches.filter((each) => !isNull(each)) : [];
  return others.length === 1 ? others[0] : schema;
}

function schemaAt(schema: Schema, step: PathStep): Schema | undefined {
  if ('field' in step) {
    return schema.type === 'record'
      ? schema.fields.find(([name]) => name === step.field)?.[1]
      : undefined;
  }
  if (schema.type === 'map') return schema.values;
  return schema.type === 'array' && INDEX.test(step.key) ? schema.items : undefined;
}

function valueAt(value: Value, step: PathStep): Value | undefined {
  if (value === null) return null;
  if ('field' in step) {
    return value instanceof RecordValue
      ? value.fields.find(([name]) => name === step.field)?.[1]
      : undefined;
  }
  if (value instanceof MapValue) return entryOf(value, step.key)?.[1] ?? null;
  const isIndexed = (value instanceof List || value instanceof ArrayValue) && INDEX.test(step.key);
  return isIndexed ? value.items.at(Number(step.key)) : undefined;
}

export function selectSchema(root: Schema, path: string): Schema {
  return stepsOf(path).reduce(
    (schema, step) => schemaAt(nonNull(schema), step) ?? notFound(step, path),
    root,
  );
}

export function selectValue(record: RecordValue, path: string): Value {
  return stepsOf(path).reduce<Value>((value, step) => {
    const found = valueAt(value, step);
    return found === undefined ? notFound(step, path) : found;
  }, record);
}

/** A field that the schema lacks is no error, but a path through a simple type is. */
export function dropFromSchema(root: Schema, path: string): Schema {
  const steps = stepsOf(path);
  const last = steps.findLastIndex((step) => 'field' in step);

  const without = (schema: Schema, at: number): Schema => {
    const step = steps[at];
    if (schema.type === 'union') {
      const branches = schema.branches.map((each) => (isNull(each) ? each : without(each, at)));
      return { ...schema, branches };
    }
    if ('key' in step) {
      if (schema.type !== 'array') return notFound(step, path);
      return { ...schema, items: without(schema.items, at + 1) };
    }
    if (schema.type !== 'record') return at === 0 ? schema : notFound(step, path);
    const fields = schema.fields.flatMap(([name, field]): Field[] => {
      if (name !== step.field) return [[name, field]];
      return at === last ? [] : [[name, without(field, at + 1)]];
    });
    return { ...schema, fields };
  };
  return without(root, 0);
}

import { didYouMean } from '@drover/language';
import { columnTypeOf } from '@drover/runner/connections/postgres/column-types';
import { Timestamp, type Value } from '@drover/values';
import type { Warn } from '@drover/values/convert';
import type { FieldDef } from 'pg';

import type { ConfigureContext } from '../../contract/contexts';
import { fieldConverter } from '../../schema/convert';
import { parseSchema } from '../../schema/parse-schema';
import { describeType, type Field, type Schema } from '../../schema/schema';

export type NameCase = 'upper' | 'lower' | 'no change' | undefined;

export function inCase(columns: readonly FieldDef[], nameCase: NameCase): readonly FieldDef[] {
  if (nameCase !== 'upper' && nameCase !== 'lower') return columns;
  return columns.map((column) => ({
    ...column,
    name: nameCase === 'upper' ? column.name.toUpperCase() : column.name.toLowerCase(),
  }));
}

function fieldOf(column: FieldDef): Field {
  const fields = [{ name: 'column', type: [columnTypeOf(column).schema, 'null'] }];
  const [{ type }] = parseSchema(JSON.stringify({ type: 'record', fields })).fields;
  return { name: column.name, type };
}

/** The schema that was asked for, checked against a query's columns; or else theirs. */
export function schemaOfColumns(
  columns: readonly FieldDef[],
  wanted: Schema | undefined,
  { report }: ConfigureContext,
): Schema {
  const names = columns.map(({ name }) => name);
  for (const name of new Set((wanted?.fields ?? columns).map((each) => each.name))) {
    if (!names.includes(name)) {
      const causes = [{ property: 'schema' }, { outputField: name }];
      report(`The query gives no column '${name}'.`, causes, didYouMean(name, names));
    } else if (names.indexOf(name) !== names.lastIndexOf(name)) {
      const message = `The query gives two columns named '${name}'.`;
      report(message, { property: 'importQuery' }, 'Rename one with AS.');
    }
  }
  return wanted ?? { name: 'outputSchema', fields: columns.map(fieldOf) };
}

/** Turns PostgreSQL's text for a column into a value of the field's type. */
export function cellReader(
  column: FieldDef,
  field: Field,
  warn: Warn,
): (text: string | null) => Value {
  const convert = fieldConverter(field, warn);
  const { kind } = field.type;
  if (kind === 'string') return (text) => text ?? convert(null);

  const type = columnTypeOf(column);
  const isOwnType = describeType(fieldOf(column).type) === describeType(field.type);
  return (text) => {
    if (text === null) return convert(null);
    const value = type.read(text);
    if (kind === 'datetime' && value instanceof Timestamp) return value.wallClock();
    // What stays text, such as the date `infinity`, is refused by the converter.
    return isOwnType && typeof value !== 'string' ? value : convert(value);
  };
}

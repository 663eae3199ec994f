import type { Row } from '@drover/engine';
import { type BoxedValue, fromJson, isBoxed, kindOf, type Value } from '@drover/values';

import { ColumnStates } from './column-states';

/** In CDAP's dialect of Avro. */
export type SchemaType = string | object;

export interface SchemaField {
  readonly name: string;
  readonly type: SchemaType;
}

const DECIMAL_PRECISION = 38;

const SIMPLE_TYPES = new Map<string, SchemaType>([
  ...['boolean', 'int', 'long', 'float', 'double', 'bytes'].map((kind) => [kind, kind] as const),
  ['short', 'int'],
  ['bigint', decimalType(0)],
  ['date', { type: 'int', logicalType: 'date' }],
  ['time', { type: 'long', logicalType: 'time-micros' }],
  ['timestamp', { type: 'long', logicalType: 'timestamp-micros' }],
  ['datetime', { type: 'string', logicalType: 'datetime' }],
  ['map', { type: 'map', keys: 'string', values: 'string' }],
]);

/** The schema of a result. A column's type is that of its first value. */
export class SchemaSurvey {
  private readonly columns = new ColumnStates<{ example: Value }>(() => ({ example: null }));

  add(row: Row): void {
    for (const { state, slot } of this.columns.placedIn(row.shape)) {
      if (state.example === null) state.example = row.valueIn(slot);
      else if (isEmptyList(state.example)) this.fillList(state, row.valueIn(slot));
    }
  }

  /** Columns that are null throughout are left out. */
  get fields(): SchemaField[] {
    const examples = Array.from(
      this.columns.byName,
      ([name, { example }]) => [name, example] as const,
    );
    return new Typing().fieldsOf(examples);
  }

  /** An empty list does not say what its items are, but a later one may. */
  private fillList(state: { example: Value }, later: Value): void {
    if (itemsOf(later)) state.example = later;
  }
}

class Typing {
  private readonly recordNames = new Set(['record']);

  fieldsOf(cells: readonly (readonly [string, Value])[]): SchemaField[] {
    const filled = cells.filter(([, value]) => value !== null);
    return filled.map(([name, value]) => ({ name, type: this.typeOf(value, name) }));
  }

  private typeOf(value: Value, name: string): SchemaType {
    if (value === null) return 'null';
    const items = itemsOf(value);
    if (items) {
      const example = items.find((item) => item !== null) ?? null;
      return [{ type: 'array', items: this.typeOf(example, name) }, 'null'];
    }
    const complex = isBoxed(value) ? this.complexTypeOf(value, name) : undefined;
    return complex ?? [SIMPLE_TYPES.get(kindOf(value)) ?? 'string', 'null'];
  }

  private complexTypeOf(value: BoxedValue, name: string): SchemaType | undefined {
    switch (value.kind) {
      case 'decimal':
        return [decimalType(Math.max(0, value.value.scale())), 'null'];
      case 'json-scalar':
        return this.typeOf(fromJson(value.value), name);
      case 'json-object':
        return this.recordOf(
          name,
          Array.from(value.members, ([key, json]) => [key, fromJson(json)]),
        );
      case 'record':
        return [this.recordOf(name, value.fields), 'null'];
      default:
        return undefined;
    }
  }

  /** Avro wants each record to have a name of its own, in ASCII, and not that of a type. */
  private recordOf(field: string, cells: readonly (readonly [string, Value])[]): SchemaType {
    const stem = `record_${field.replace(/\W/g, '_')}`;
    const name = this.recordNames.has(stem) ? this.numbered(stem) : stem;
    this.recordNames.add(name);
    return { type: 'record', name, fields: this.fieldsOf(cells) };
  }

  private numbered(stem: string): string {
    let number = this.recordNames.size;
    while (this.recordNames.has(`${stem}_${number}`)) number++;
    return `${stem}_${number}`;
  }
}

function itemsOf(value: Value): readonly Value[] | undefined {
  if (!isBoxed(value)) return undefined;
  if (value.kind === 'json-array') return value.items.map(fromJson);
  return 'items' in value ? value.items : undefined;
}

function isEmptyList(value: Value): boolean {
  return isBoxed(value) && 'items' in value && value.items.every((item) => item === null);
}

function decimalType(scale: number): SchemaType {
  return { type: 'bytes', logicalType: 'decimal', precision: DECIMAL_PRECISION, scale };
}

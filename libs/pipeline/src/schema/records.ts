import { Row, Shape } from '@drover/engine';
import type { Value } from '@drover/values';

import type { Schema } from './schema';

/** The place of a field in records of the schema, or -1. Look it up once, not for each record. */
export function positionOf({ fields }: Schema, name: string): number {
  return fields.findIndex((field) => field.name === name);
}

export function valueAt(record: Row, position: number): Value {
  return record.valueIn(record.shape.columns[position].slot);
}

export function setValueAt(record: Row, position: number, value: Value): void {
  record.cells[record.shape.columns[position].slot] = value;
}

/** The shape of a record that has each field in the slot of its position. */
export function shapeOf({ fields }: Schema): Shape {
  return new Shape(
    fields.map(({ name }, slot) => ({ name, slot })),
    fields.length,
  );
}

/** A new record, which takes over `values`: one for each field of the schema that `shape` is of. */
export function recordOf(shape: Shape, values: Value[], line: number): Row {
  const record = new Row();
  record.shape = shape;
  record.cells = values;
  record.line = line;
  return record;
}

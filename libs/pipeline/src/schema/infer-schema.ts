import type { Row } from '@drover/engine';
import { Decimal, kindOf, type Value } from '@drover/values';

import {
  type FieldType,
  nullable,
  type Schema,
  type SimpleKind,
  type TemporalKind,
} from './schema';

const DECIMAL_PRECISION = 38;

const KINDS = new Map<string, SimpleKind | TemporalKind>([
  ...(['boolean', 'int', 'long', 'float', 'double', 'bytes', 'date', 'datetime'] as const).map(
    (kind) => [kind, kind] as const,
  ),
  ['short', 'int'],
  ['time', 'time-micros'],
  ['timestamp', 'timestamp-micros'],
]);

/** The schema of some rows. A column of mixed or nested values, or of none, is text. */
export function inferSchema(rows: Iterable<Row>): Schema {
  const types = new Map<string, FieldType | undefined>();
  for (const row of rows) {
    for (const [name, value] of row.entries()) {
      const known = types.get(name);
      types.set(name, value === null ? known : merged(known, typeOfValue(value)));
    }
  }
  return {
    name: 'record',
    fields: Array.from(types, ([name, type = nullable('string')]) => ({ name, type })),
  };
}

export function typeOfValue(value: Value): FieldType {
  if (!(value instanceof Decimal)) return nullable(KINDS.get(kindOf(value)) ?? 'string');
  const scale = Math.max(0, value.value.scale());
  return {
    kind: 'decimal',
    precision: Math.max(DECIMAL_PRECISION, scale),
    scale,
    isNullable: true,
  };
}

function merged(known: FieldType | undefined, next: FieldType): FieldType {
  if (!known || known.kind === next.kind) return known ?? next;
  const areAmong = (...kinds: string[]): boolean =>
    kinds.includes(known.kind) && kinds.includes(next.kind);
  if (areAmong('int', 'long')) return nullable('long');
  return nullable(areAmong('int', 'long', 'float', 'double') ? 'double' : 'string');
}

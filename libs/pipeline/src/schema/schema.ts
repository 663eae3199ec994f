import { didYouMean } from '@drover/language';
import { ValueError } from '@drover/values';

export const SIMPLE_KINDS = [
  'boolean',
  'int',
  'long',
  'float',
  'double',
  'bytes',
  'string',
] as const;

export const TEMPORAL_KINDS = [
  'date',
  'time-millis',
  'time-micros',
  'timestamp-millis',
  'timestamp-micros',
  'datetime',
] as const;

export type SimpleKind = (typeof SIMPLE_KINDS)[number];
export type TemporalKind = (typeof TEMPORAL_KINDS)[number];

/** A type of CDAP's dialect of Avro, in which a logical type is a kind of its own. It is plain data. */
export type FieldType = { readonly isNullable: boolean } & (
  | { readonly kind: SimpleKind | TemporalKind | 'null' }
  | { readonly kind: 'decimal'; readonly precision: number; readonly scale: number }
  | { readonly kind: 'enum'; readonly name: string; readonly symbols: readonly string[] }
  | { readonly kind: 'array'; readonly items: FieldType }
  | { readonly kind: 'map'; readonly keys: FieldType; readonly values: FieldType }
  | ({ readonly kind: 'record' } & Schema)
  | { readonly kind: 'union'; readonly branches: readonly FieldType[] }
);

export interface Field {
  /** Letter case tells fields apart, unlike the columns of a recipe. */
  readonly name: string;
  readonly type: FieldType;
}

export interface Schema {
  readonly name: string;
  readonly fields: readonly Field[];
}

export function nullable(kind: SimpleKind | TemporalKind): FieldType {
  return { kind, isNullable: true };
}

export function notNull(kind: SimpleKind | TemporalKind): FieldType {
  return { kind, isNullable: false };
}

export function fieldNames({ fields }: Schema): string[] {
  return fields.map(({ name }) => name);
}

export function findField({ fields }: Schema, name: string): Field | undefined {
  return fields.find((field) => field.name === name);
}

/** The nullable type that a word such as `int`, `date` or `decimal(9,2)` names, in any letter case. */
export function typeNamed(word: string): FieldType {
  const name = word.trim().toLowerCase();
  const decimal = /^decimal\((\d+), ?(\d+)\)$/.exec(name);
  if (decimal) {
    const [precision, scale] = decimal.slice(1).map(Number);
    return { kind: 'decimal', precision, scale, isNullable: true };
  }
  const kinds = [...SIMPLE_KINDS, ...TEMPORAL_KINDS];
  const kind = kinds.find((each) => each === name);
  if (kind) return nullable(kind);
  throw new ValueError(`'${word}' is not a type.`, { hint: didYouMean(word, kinds) });
}

/** The type as a message names it. */
export function describeType(type: FieldType): string {
  return type.kind === 'decimal' ? `decimal(${type.precision},${type.scale})` : type.kind;
}

/** Whether two types hold the same values. As in CDAP, the names of records do not count. */
export function isSameType(first: FieldType, second: FieldType): boolean {
  return outline(first) === outline(second);
}

export function isSameSchema(first: Schema, second: Schema): boolean {
  return outline(first.fields) === outline(second.fields);
}

function outline(type: FieldType | readonly Field[]): string {
  if (!('kind' in type)) return JSON.stringify(type.map((each) => [each.name, outline(each.type)]));
  return `${describeType(type)}${type.isNullable ? '?' : ''}(${partsOf(type).join()})`;
}

function partsOf(type: FieldType): readonly string[] {
  switch (type.kind) {
    case 'enum':
      return type.symbols;
    case 'array':
      return [outline(type.items)];
    case 'map':
      return [outline(type.keys), outline(type.values)];
    case 'record':
      return [outline(type.fields)];
    case 'union':
      return type.branches.map(outline);
    default:
      return [];
  }
}

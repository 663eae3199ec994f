import type { Value } from '../value';
import { ValueError } from '../value-error';
import type { Numeric } from './numeric';

export type NumberType = 'short' | 'int' | 'long' | 'float' | 'double' | 'decimal';
export type TargetType = NumberType | 'boolean' | 'string' | 'bytes';

/** Told when a conversion bends a value. A step's `context.warn` fits. */
export type Warn = (code: string, message: () => string, hint?: string) => void;

/** How one type is made from each kind of value. */
export interface Conversion {
  readonly fromText: (text: string) => Value;
  readonly fromNumber: (number: Numeric) => Value;
  readonly fromBytes: (bytes: Buffer) => Value;
  /** Absent, or `undefined` as an answer, where the value is refused. */
  readonly fromOther?: (value: NonNullable<Value>) => Value | undefined;
}

const TYPES = new Map<string, TargetType>([
  ['string', 'string'],
  ['boolean', 'boolean'],
  ['bool', 'boolean'],
  ['short', 'short'],
  ['int', 'int'],
  ['integer', 'int'],
  ['i32', 'int'],
  ['long', 'long'],
  ['i64', 'long'],
  ['float', 'float'],
  ['double', 'double'],
  ['decimal', 'decimal'],
  ['bytes', 'bytes'],
]);

export const TYPE_NAMES: readonly string[] = [...TYPES.keys()];

/** The type that a recipe means by a name, in any letter case. */
export function targetTypeNamed(name: string): TargetType {
  const type = TYPES.get(name.toLowerCase());
  if (type !== undefined) return type;
  const hint = `The types are ${[...new Set(TYPES.values())].join(', ')}.`;
  throw new ValueError(`'${name}' is not a type.`, { hint });
}

import { converterTo, type Converter, type Warn } from '@drover/values/convert';

import { fieldConverter } from '../../schema/convert';
import type { Field, FieldType } from '../../schema/schema';

type Kind = FieldType['kind'];

const NUMBERS_BY_WIDTH: readonly Kind[] = ['int', 'long', 'float', 'double'];
const NESTED_KINDS: readonly Kind[] = ['array', 'map', 'record', 'union'];
const TRUE_AS_BYTE = 0xff;

export function canConvert(from: Kind, to: Kind): boolean {
  if (NESTED_KINDS.includes(from)) return false;
  if (from === to || [from, to].some((kind) => kind === 'string' || kind === 'bytes')) return true;
  const width = NUMBERS_BY_WIDTH.indexOf(from);
  return width >= 0 && width < NUMBERS_BY_WIDTH.indexOf(to);
}

/** Converts as CDAP does, where the bytes of a number are its big-endian form. */
export function simpleConverter(from: Kind, to: Field, warn: Warn): Converter {
  if (to.type.kind === 'bytes' && NUMBERS_BY_WIDTH.includes(from)) return converterTo('bytes');
  if (to.type.kind === 'bytes' && from === 'boolean') {
    return (value) => (value === null ? null : Buffer.of(value ? TRUE_AS_BYTE : 0));
  }
  return fieldConverter(to, warn);
}

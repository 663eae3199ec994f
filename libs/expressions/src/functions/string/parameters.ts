import { ArrayValue, Char, isJavaWhitespace, type Value } from '@drover/values';

import { param, parameterType } from '../../contract';

/** The text that a function works on, where null gives null. */
export const subject = param.string('s').nullGives(null);

/** An array of strings, some of which may be null. */
export const stringArray = parameterType('array', (value) => {
  if (!(value instanceof ArrayValue)) return undefined;
  const { items } = value;
  return items.every((item) => item === null || typeof item === 'string') ? items : undefined;
});

/** A set of characters, given as a string, a char or an array of chars. */
export const characters = parameterType('chars', (value: Value) => {
  if (typeof value === 'string') return value;
  const items = value instanceof ArrayValue ? value.items : [value];
  return items.every((item) => item instanceof Char) ? items.join('') : undefined;
});

/** Tests for membership of `chars`. Where none are given, whitespace is meant. */
export function isOneOf(chars: string | null | undefined): (character: string) => boolean {
  return typeof chars === 'string' ? (character) => chars.includes(character) : isJavaWhitespace;
}

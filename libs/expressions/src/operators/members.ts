import {
  ArrayValue,
  isBytes,
  JsonArray,
  JsonObject,
  List,
  MapValue,
  RecordValue,
  type Value,
  ValueError,
} from '@drover/values';

import { readGetter } from '../calls/methods';
import { ContextValue } from '../contract/this-and-ctx';
import { entryOf } from '../java/equality';
import { describeBuilt } from '../java/extent';
import { intValueOf, isNumber } from '../java/numbers';
import { type Operand, typeOf } from './coercion';
import { checkIndex, jsonPart, putEntry } from './collections';

/** `owner[key]` and `owner.key`. */
export function readMember(owner: Operand, key: Value): Value {
  if (owner instanceof MapValue) return entryOf(owner, key)?.[1] ?? null;

  let member: Value | undefined;
  if (typeof key === 'string') member = namedMember(owner, key);
  else if (isNumber(key)) member = element(owner, intValueOf(key));
  if (member !== undefined) return member;

  const message = `A value of type ${typeOf(owner)} has no member ${describeBuilt(key)}.`;
  throw new ValueError(message, { code: 'unknown-member' });
}

function element(owner: Operand, index: number): Value | undefined {
  if (owner instanceof ArrayValue || owner instanceof List) {
    return owner.items[checkIndex(index, owner.items.length)];
  }
  if (owner instanceof JsonArray)
    return jsonPart(owner.items[checkIndex(index, owner.items.length)]);
  return isBytes(owner) ? owner.readInt8(checkIndex(index, owner.length)) : undefined;
}

function namedMember(owner: Operand, name: string): Value | undefined {
  if (owner instanceof JsonObject) {
    const member = owner.members.get(name);
    return member === undefined ? null : jsonPart(member);
  }
  if (owner instanceof RecordValue)
    return owner.fields.find(([each]) => each === name)?.[1] ?? null;
  return owner instanceof ContextValue ? owner.member(name) : readGetter(owner, name);
}

export function writeMember(owner: Value, key: Value, value: Value): void {
  if (owner instanceof MapValue) {
    putEntry(owner, key, value);
  } else if ((owner instanceof ArrayValue || owner instanceof List) && isNumber(key)) {
    owner.items[checkIndex(intValueOf(key), owner.items.length)] = value;
  } else {
    const message = `The member ${describeBuilt(key)} of ${typeOf(owner)} cannot be assigned.`;
    throw new ValueError(message, { hint: 'Only array elements and map entries can.' });
  }
}

import { Column, type Row, type Variable } from '@drover/engine';
import {
  ArrayValue,
  isBoxed,
  isBytes,
  JsonArray,
  JsonObject,
  type JsonValue,
  List,
  MapValue,
  RecordValue,
  SetValue,
  type Value,
} from '@drover/values';

import { findFunction } from '../calls/functions';
import { checkExtent } from '../java/extent';
import type { Node, Program } from '../syntax/tree';
import { dottedNamesOf } from './compile-chain';
import type { Expression } from './compile-program';

const MUTATING_METHODS = ['add', 'put'];

/**
 * Copies of a row, earlier rows and variables may all hold one collection. So an expression that
 * can change a collection first swaps those that it names for copies of its own.
 */
export function withOwnCopies(
  expression: Expression,
  { nodes }: Program,
  variableNamed: (name: string) => Variable,
): Expression {
  if (!nodes.some(mutates)) return expression;

  const names = [...new Set(nodes.flatMap(namesIn))];
  const variables = names.map(variableNamed);
  const columns = names.map((name) => new Column(name));
  const slotsIn = ({ shape }: Row): number[] =>
    names.includes('this')
      ? shape.columns.map(({ slot }) => slot)
      : columns.map((column) => column.slotIn(shape)).filter((slot) => slot >= 0);

  return (row) => {
    const slots = slotsIn(row);
    const originals = slots.map((slot) => row.valueIn(slot));
    const copies = originals.map(copyOf);
    slots.forEach((slot, index) => (row.cells[slot] = copies[index]));
    for (const variable of variables) variable.value &&= copyOf(variable.value);
    try {
      const result = expression(row);
      for (const copy of copies) checkExtent(copy);
      for (const { value = null } of variables) checkExtent(value);
      return result;
    } catch (error) {
      slots.forEach((slot, index) => (row.cells[slot] = originals[index]));
      throw error;
    }
  };
}

function mutates(node: Node): boolean {
  if (node.type === 'assign') return node.target.type === 'chain';
  if (node.type === 'call') return findFunction(node)?.mutates === true;
  if (node.type !== 'chain') return false;
  return node.links.some((link) => link.type === 'method' && MUTATING_METHODS.includes(link.name));
}

function namesIn(node: Node): string[] {
  if (node.type === 'chain') return dottedNamesOf(node);
  return node.type === 'name' ? [node.name] : [];
}

function copyOf(value: Value): Value {
  if (!isBoxed(value)) return isBytes(value) ? Buffer.from(value) : value;
  switch (value.kind) {
    case 'array':
      return new ArrayValue(value.items.map(copyOf));
    case 'list':
      return new List(value.items.map(copyOf));
    case 'set':
      return new SetValue(value.items.map(copyOf));
    case 'map':
      return new MapValue(value.entries.map(([key, item]) => [copyOf(key), copyOf(item)]));
    case 'record':
      return new RecordValue(value.fields.map(([name, field]) => [name, copyOf(field)]));
    case 'json-array':
    case 'json-object':
      return copyOfJson(value) as typeof value;
    default:
      return value;
  }
}

function copyOfJson(json: JsonValue): JsonValue {
  if (json instanceof JsonArray) return new JsonArray(json.items.map(copyOfJson));
  if (!(json instanceof JsonObject)) return json;
  return new JsonObject(new Map([...json.members].map(([name, each]) => [name, copyOfJson(each)])));
}

import { ArrayValue, MapValue, SetValue, type Value } from '@drover/values';

import type { Node } from '../syntax/tree';
import { compileBinary, compileTernary, compileUnary } from './compile-operators';
import type { Evaluate, Frame } from './frame';
import { assignments, calls, chains, collections, statements } from './parts';
import type { NameUse, Scope } from './scope';

export function compileNode(node: Node, scope: Scope, use: NameUse = 'value'): Evaluate {
  switch (node.type) {
    case 'literal': {
      const { value } = node;
      return () => value;
    }
    case 'name':
      return compileName(node.name, scope, use);
    case 'local': {
      const { slot } = node;
      return (frame) => frame.locals[slot] ?? null;
    }
    case 'group':
      return compileNode(node.inner, scope, use);
    // A collection can be changed, so each evaluation makes a new one.
    case 'array': {
      const items = compileList(node.items, scope);
      return (frame) => new ArrayValue(items(frame));
    }
    case 'set':
      return compileSet(node.items, scope);
    case 'map':
      return compileMap(node.entries, scope);
    case 'unary':
      return compileUnary(node, scope);
    case 'binary':
      return compileBinary(node, scope);
    case 'ternary':
      return compileTernary(node, scope);
    case 'assign':
      return assignments().compileAssignment(node, scope);
    case 'chain':
      return chains().compileChain(node, scope);
    case 'call':
      return calls().compileCall(node, scope);
    case 'function':
      return calls().compileFunction(node, scope);
    default:
      return statements().compileStatement(node, scope);
  }
}

export function compileList(
  nodes: readonly Node[],
  scope: Scope,
  use?: NameUse,
): (frame: Frame) => Value[] {
  const parts = nodes.map((node) => compileNode(node, scope, use));
  const [first, second, third] = parts;
  if (parts.length === 1) return (frame) => [first(frame)];
  if (parts.length === 2) return (frame) => [first(frame), second(frame)];
  if (parts.length === 3) return (frame) => [first(frame), second(frame), third(frame)];
  return (frame) => parts.map((part) => part(frame));
}

function compileName(name: string, scope: Scope, use: NameUse): Evaluate {
  const { environment, assignedNames, isGuarded } = scope;
  if (!assignedNames.has(name)) return environment.read(name, use, isGuarded);

  const unassigned = environment.read(name, 'probe', isGuarded);
  return (frame) => {
    const value = frame.assigned.get(name);
    return value === undefined ? unassigned(frame) : value;
  };
}

function compileSet(nodes: readonly Node[], scope: Scope): Evaluate {
  const { addItem } = collections();
  const items = compileList(nodes, scope);
  return (frame) => {
    const set = new SetValue([]);
    for (const item of items(frame)) addItem(set, item);
    return set;
  };
}

function compileMap(nodes: readonly (readonly [Node, Node])[], scope: Scope): Evaluate {
  const { putEntry } = collections();
  const entries = nodes.map((entry) => entry.map((node) => compileNode(node, scope)));
  return (frame) => {
    const map = new MapValue([]);
    for (const [key, value] of entries) putEntry(map, key(frame), value(frame));
    return map;
  };
}

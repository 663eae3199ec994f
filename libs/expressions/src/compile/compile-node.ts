import { ArrayValue, MapValue, SetValue } from '@drover/values';

import { addItem, putEntry } from '../operators/collections';
import type { Node } from '../syntax/tree';
import { compileAssignment } from './compile-assignment';
import { compileCall, compileFunction, compileList } from './compile-call';
import { compileChain } from './compile-chain';
import { compileBinary, compileTernary, compileUnary } from './compile-operators';
import { compileStatement } from './compile-statement';
import type { Evaluate } from './frame';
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
      return compileAssignment(node, scope);
    case 'chain':
      return compileChain(node, scope);
    case 'call':
      return compileCall(node, scope);
    case 'function':
      return compileFunction(node, scope);
    default:
      return compileStatement(node, scope);
  }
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
  const items = compileList(nodes, scope);
  return (frame) => {
    const set = new SetValue([]);
    for (const item of items(frame)) addItem(set, item);
    return set;
  };
}

function compileMap(nodes: readonly (readonly [Node, Node])[], scope: Scope): Evaluate {
  const entries = nodes.map((entry) => entry.map((node) => compileNode(node, scope)));
  return (frame) => {
    const map = new MapValue([]);
    for (const [key, value] of entries) putEntry(map, key(frame), value(frame));
    return map;
  };
}

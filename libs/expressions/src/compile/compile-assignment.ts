import type { Value } from '@drover/values';

import { ARITHMETIC } from '../operators/arithmetic';
import { readMember, writeMember } from '../operators/members';
import type { MemberLink, NodeOf } from '../syntax/tree';
import { FunctionValue } from './compile-call';
import { compileNode } from './compile-node';
import { nullOperand } from './compile-operators';
import type { Evaluate, Frame } from './frame';
import type { Scope } from './scope';

type Assignment = NodeOf<'assign'>;

export function compileStore(
  target: NodeOf<'name' | 'local'>,
): (frame: Frame, value: Value) => void {
  if (target.type === 'name') return (frame, value) => frame.assigned.set(target.name, value);
  return (frame, value) => (frame.locals[target.slot] = value);
}

export function compileAssignment(node: Assignment, scope: Scope): Evaluate {
  const { target } = node;
  if (target.type === 'chain') return compileMemberAssignment(node, target, scope);

  const present = node.operator ? compileNode(target, scope) : () => null;
  const newValue = compileNewValue(node, scope);
  const store = compileStore(target);
  const ownSlot = node.value.type === 'function' && target.type === 'local' ? target.slot : -1;
  return (frame) => {
    const value = newValue(frame, present(frame));
    // A function sees the local that it is assigned to, so that it can call itself.
    if (ownSlot >= 0 && value instanceof FunctionValue) value.locals[ownSlot] = value;
    store(frame, value);
    return value;
  };
}

function compileMemberAssignment(
  node: Assignment,
  target: NodeOf<'chain'>,
  scope: Scope,
): Evaluate {
  const links = target.links.slice(0, -1);
  const ownerOf = compileNode(links.length === 0 ? target.root : { ...target, links }, scope);
  const keyOf = compileNode((target.links.at(-1) as MemberLink).key, scope);
  const ownerIsNull = nullOperand(target.root, scope);
  const newValue = compileNewValue(node, scope);
  return (frame) => {
    const owner = ownerOf(frame) ?? ownerIsNull();
    const key = keyOf(frame);
    const value = newValue(frame, node.operator ? readMember(owner, key) : null);
    writeMember(owner, key, value);
    return value;
  };
}

function compileNewValue(node: Assignment, scope: Scope): (frame: Frame, present: Value) => Value {
  const value = compileNode(node.value, scope);
  if (!node.operator) return value;

  const operate = ARITHMETIC[node.operator];
  const targetIsNull = nullOperand(node.target, scope);
  const valueIsNull = nullOperand(node.value, scope);
  return (frame, present) => operate(present ?? targetIsNull(), value(frame) ?? valueIsNull());
}

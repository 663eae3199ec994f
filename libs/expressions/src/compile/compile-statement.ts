import type { Value } from '@drover/values';

import { itemsOf } from '../operators/collections';
import type { NodeOf } from '../syntax/tree';
import { compileStore } from './compile-assignment';
import { compileNode } from './compile-node';
import { compileTest } from './compile-operators';
import type { Evaluate, Frame } from './frame';
import type { Scope } from './scope';

type Statement = NodeOf<'block' | 'if' | 'for' | 'while' | 'jump'>;

const NOTHING: Evaluate = () => null;

export function compileStatement(node: Statement, scope: Scope): Evaluate {
  switch (node.type) {
    case 'block':
      return compileBlock(node, scope);
    case 'if': {
      const condition = compileTest(node.condition, scope);
      const whenTrue = compileNode(node.whenTrue, scope);
      const whenFalse = node.whenFalse ? compileNode(node.whenFalse, scope) : NOTHING;
      return (frame) => (condition(frame) ? whenTrue(frame) : whenFalse(frame));
    }
    case 'for':
      return compileFor(node, scope);
    case 'while': {
      const condition = compileTest(node.condition, scope);
      const body = compileNode(node.body, scope);
      return (frame) => repeat(body, frame, condition);
    }
    case 'jump': {
      const result = node.value ? compileNode(node.value, scope) : NOTHING;
      return (frame) => {
        const value = result(frame);
        frame.jump = node.keyword;
        return value;
      };
    }
  }
}

function compileBlock(node: NodeOf<'block'>, scope: Scope): Evaluate {
  const statements = node.statements.map((statement) => compileNode(statement, scope));
  return (frame) => {
    let result: Value = null;
    for (const statement of statements) {
      result = statement(frame);
      if (frame.jump) break;
    }
    return result;
  };
}

function compileFor(node: NodeOf<'for'>, scope: Scope): Evaluate {
  const collection = compileNode(node.items, scope);
  const store = compileStore(node.target);
  const body = compileNode(node.body, scope);
  return (frame) => {
    const items = itemsOf(collection(frame));
    let next = 0;
    return repeat(body, frame, () => {
      if (next >= items.length) return false;
      store(frame, items[next++]);
      return true;
    });
  };
}

/** The value of a loop is that of its last full round. */
function repeat(body: Evaluate, frame: Frame, startsRound: (frame: Frame) => boolean): Value {
  let result: Value = null;
  while (startsRound(frame)) {
    frame.takeStep();
    const value = body(frame);
    const { jump } = frame;
    if (jump === 'return') return value;
    frame.jump = undefined;
    if (jump === 'break') break;
    if (jump === undefined) result = value;
  }
  return result;
}

import type { Value } from '@drover/values';

import { ARITHMETIC, negate } from '../operators/arithmetic';
import { isTruthy, OperandError, toLong } from '../operators/coercion';
import { areEqual, COMPARISONS } from '../operators/comparison';
import { type Node, type NodeOf, withoutParentheses } from '../syntax/tree';
import { compileNode } from './compile-node';
import type { Evaluate, Frame } from './frame';
import { chains, collections, matching } from './parts';
import type { NameUse, Scope } from './scope';

type Binary = NodeOf<'binary'>;
type Test = (frame: Frame) => boolean;

/** What to call when an operand that must have a value is null. */
export function nullOperand(node: Node, scope: Scope): () => never {
  return () => {
    const text = scope.textOf(node);
    const hint = `Give it a default, as in coalesce(${text}, 0), or test it with == null first.`;
    const column = node.type === 'name' && !scope.assignedNames.has(text) ? text : undefined;
    throw new OperandError(`A value is needed, but ${text} is null.`, hint, column);
  };
}

/** The truthiness of a node, which must not be null. */
export function compileTest(node: Node, scope: Scope): Test {
  const evaluate = compileNode(node, scope);
  const isNull = nullOperand(node, scope);
  return (frame) => {
    const value = evaluate(frame);
    return typeof value === 'boolean' ? value : isTruthy(value ?? isNull());
  };
}

export function compileUnary({ operator, operand }: NodeOf<'unary'>, scope: Scope): Evaluate {
  if (operator === '!') {
    const test = compileTest(operand, scope);
    return (frame) => !test(frame);
  }
  if (operator === 'empty' || operator === 'size') {
    const { isEmpty, sizeOf } = collections();
    const measure = operator === 'empty' ? isEmpty : sizeOf;
    const measured = compileNode(
      operand,
      { ...scope, isForgiving: true, isGuarded: true },
      'probe',
    );
    return (frame) => measure(measured(frame));
  }

  const evaluate = compileNode(operand, scope);
  const isNull = nullOperand(operand, scope);
  if (operator === '-') return (frame) => negate(evaluate(frame) ?? isNull());
  return (frame) => ~toLong(evaluate(frame) ?? isNull());
}

export function compileTernary(node: NodeOf<'ternary'>, scope: Scope): Evaluate {
  const condition = compileChoice(node.condition, scope, 'probe');
  const whenTrue = compileChoice(node.whenTrue, scope);
  const whenFalse = compileChoice(node.whenFalse, scope);
  return (frame) => (isTruthy(condition(frame) ?? false) ? whenTrue(frame) : whenFalse(frame));
}

/** An operand of `? :` or `?:`, where a chain may start at a null column. */
function compileChoice(node: Node, outer: Scope, use?: NameUse): Evaluate {
  const scope = { ...outer, isGuarded: true };
  return node.type === 'chain'
    ? chains().compileChain(node, scope, true)
    : compileNode(node, scope, use);
}

export function compileBinary(node: Binary, scope: Scope): Evaluate {
  const { operator } = node;
  switch (operator) {
    case '&&':
    case '||': {
      const [left, right] = [compileTest(node.left, scope), compileTest(node.right, scope)];
      if (operator === '&&') return (frame) => left(frame) && right(frame);
      return (frame) => left(frame) || right(frame);
    }
    case '?:': {
      const preferred = compileChoice(node.left, scope, 'probe');
      const fallback = compileChoice(node.right, scope);
      return (frame) => {
        const value = preferred(frame);
        return isTruthy(value ?? false) ? value : fallback(frame);
      };
    }
    case '==':
    case '!=':
      return compileEquality(node, scope);
    case '<':
    case '<=':
    case '>':
    case '>=':
      return compileRelation(node, scope, COMPARISONS[operator]);
    case '=~':
    case '!~':
      return (
        compileRangeTest(node, scope) ?? compileRelation(node, scope, matching().MATCHES[operator])
      );
    case '=^':
    case '!^':
    case '=$':
    case '!$':
      return compileRelation(node, scope, matching().MATCHES[operator]);
    default: {
      const operate = operator === '..' ? collections().rangeOf : ARITHMETIC[operator];
      const [left, right] = [compileNode(node.left, scope), compileNode(node.right, scope)];
      const leftIsNull = nullOperand(node.left, scope);
      const rightIsNull = nullOperand(node.right, scope);
      return (frame) => operate(left(frame) ?? leftIsNull(), right(frame) ?? rightIsNull());
    }
  }
}

function compileEquality(node: Binary, scope: Scope): Evaluate {
  const wanted = node.operator === '==';
  const [other, literal] =
    node.left.type === 'literal' ? [node.right, node.left] : [node.left, node.right];
  if (literal.type !== 'literal') {
    return compileRelation(node, scope, COMPARISONS[wanted ? '==' : '!=']);
  }

  const constant = literal.value;
  const evaluate = compileNode(other, scope, constant === null ? 'probe' : 'value');
  if (typeof constant !== 'string')
    return (frame) => areEqual(evaluate(frame), constant) === wanted;
  return (frame) => {
    const value = evaluate(frame);
    return (typeof value === 'string' ? value === constant : areEqual(value, constant)) === wanted;
  };
}

function compileRelation(
  node: Binary,
  scope: Scope,
  holds: (left: Value, right: Value) => boolean,
): Evaluate {
  const left = compileNode(node.left, scope);
  const right = compileNode(node.right, scope);
  if (!isConstant(node.right)) return (frame) => holds(left(frame), right(frame));

  // A relation neither keeps nor changes its operands, so even a collection can be made once.
  let constant: Value | undefined;
  return (frame) => holds(left(frame), (constant ??= right(frame)));
}

function isConstant(node: Node): boolean {
  if (node.type === 'array' || node.type === 'set') return node.items.every(isConstant);
  return node.type === 'unary' ? isConstant(node.operand) : node.type === 'literal';
}

function compileRangeTest(node: Binary, scope: Scope): Evaluate | undefined {
  const range = withoutParentheses(node.right);
  if (range.type !== 'binary' || range.operator !== '..') return undefined;

  const { isInRange } = collections();
  const wanted = node.operator === '=~';
  const [value, first, last] = [node.left, range.left, range.right].map((each) =>
    compileNode(each, scope),
  );
  const firstIsNull = nullOperand(range.left, scope);
  const lastIsNull = nullOperand(range.right, scope);
  return (frame) =>
    isInRange(value(frame), first(frame) ?? firstIsNull(), last(frame) ?? lastIsNull()) === wanted;
}

import { OpaqueValue, type Value, ValueError } from '@drover/values';

import { calleeOf, findFunction, unknownFunction } from '../calls/functions';
import { bindOverloads, type Invoke } from '../calls/overloads';
import type { Caller } from '../contract/function';
import { OperandError } from '../operators/coercion';
import type { NodeOf } from '../syntax/tree';
import { compileList, compileNode } from './compile-node';
import { type Evaluate, type Frame, stepLimit } from './frame';
import type { Scope } from './scope';

const DEEPEST_CALLS = 500;
const LIMITS: readonly unknown[] = ['step-limit', 'value-too-large'];

/** A function that an expression defines. It keeps the locals as they were at that moment. */
export class FunctionValue extends OpaqueValue {
  readonly typeName = 'Function';

  constructor(
    private readonly parameterSlots: readonly number[],
    private readonly body: Evaluate,
    readonly locals: Frame['locals'],
  ) {
    super();
  }

  call(args: readonly Value[], frame: Frame): Value {
    frame.takeStep();
    if (frame.callDepth >= DEEPEST_CALLS) {
      throw stepLimit(`The expression passed its limit of ${DEEPEST_CALLS} nested calls.`);
    }

    const callerLocals = frame.locals;
    frame.locals = this.locals.slice();
    this.parameterSlots.forEach((slot, index) => (frame.locals[slot] = args.at(index) ?? null));
    frame.callDepth++;
    try {
      return this.body(frame);
    } finally {
      frame.callDepth--;
      frame.locals = callerLocals;
      frame.jump = undefined;
    }
  }

  toString(): string {
    return 'function';
  }
}

export function compileFunction(node: NodeOf<'function'>, scope: Scope): Evaluate {
  const body = compileNode(node.body, scope);
  return (frame) => new FunctionValue(node.parameterSlots, body, frame.locals.slice());
}

export function compileCall(node: NodeOf<'call'>, scope: Scope): Evaluate {
  const { namespace, name, slot } = node;
  const isOwn = namespace === undefined && (slot !== undefined || scope.assignedNames.has(name));
  const evaluate = isOwn ? compileOwnCall(node, scope) : compileLibraryCall(node, scope);
  return scope.isForgiving ? forgiving(evaluate) : evaluate;
}

function compileOwnCall(node: NodeOf<'call'>, scope: Scope): Evaluate {
  const { name, slot } = node;
  const args = compileList(node.args, scope);
  const invokeLibrary = bindLibraryFunction(node, scope);
  return (frame) => {
    const callee = slot === undefined ? frame.assigned.get(name) : frame.locals[slot];
    if (callee instanceof FunctionValue) return callee.call(args(frame), frame);
    return invokeLibrary(args(frame));
  };
}

/** The functions that are there to ask whether a value is null. */
const NULL_TESTS = /^(?:r?coalesce|Is(?:Not)?Null|isnull|NullTo\w+)$/;

function compileLibraryCall(node: NodeOf<'call'>, scope: Scope): Evaluate {
  const use = NULL_TESTS.test(node.name) ? 'probe' : 'value';
  const args = compileList(node.args, scope, use);
  const invoke = bindLibraryFunction(node, scope);
  return (frame) => invoke(args(frame));
}

/** `empty` and `size` keep no bent value, and would swallow the failure of a strict run. */
const SILENT: Caller = { warn: () => undefined };

function bindLibraryFunction(node: NodeOf<'call'>, scope: Scope): Invoke {
  const { caller } = scope.environment;
  const definition = caller && findFunction(node);
  if (caller && definition) {
    const callee = calleeOf(node, definition, scope.isForgiving ? SILENT : caller);
    return bindOverloads(callee, node.args.length);
  }

  let error: ValueError | undefined;
  return () => {
    throw (error ??= caller ? unknownFunction(node) : noFunctions());
  };
}

function noFunctions(): ValueError {
  const hint = 'Use operators and methods, or a filter-row directive.';
  return new ValueError('A precondition cannot call functions.', {
    code: 'unknown-function',
    hint,
  });
}

/** Makes a failing call or access give null. Failing arithmetic and the limits still fail. */
export function forgiving(evaluate: Evaluate): Evaluate {
  return (frame) => {
    try {
      return evaluate(frame);
    } catch (error) {
      const isCallFailure = error instanceof ValueError && !(error instanceof OperandError);
      if (isCallFailure && !LIMITS.includes(error.details.code)) return null;
      throw error;
    }
  };
}

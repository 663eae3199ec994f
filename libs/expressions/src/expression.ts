import type { Row, StepContext } from '@drover/engine';
import type { ExpressionSource } from '@drover/language';
import { type Value, ValueError } from '@drover/values';

import { compileProgram, type Expression } from './compile/compile-program';
import { ownCopies } from './compile/parts';
import { stepEnvironment } from './compile/step-environment';
import { describeOperand } from './operators/coercion';
import { parse } from './syntax/parse';
import { ExpressionSyntaxError } from './syntax/syntax-error';
import type { Node, Program } from './syntax/tree';

export type Condition = (row: Row) => boolean;

const MAY_MUTATE: readonly Node['type'][] = ['chain', 'call'];

/** Compiles a directive's argument. A syntax error refuses the recipe, and marks its place. */
export function compileExpression<Name extends string>(
  source: ExpressionSource,
  context: StepContext<Name>,
  argument: NoInfer<Name>,
): Expression {
  let program: Program;
  try {
    program = parse(source);
  } catch (error) {
    if (!(error instanceof ExpressionSyntaxError)) throw error;
    throw context.invalid(argument, error.message, { ...error.details, span: error.span });
  }
  const expression = compileProgram(program, source, stepEnvironment(context));
  if (!program.nodes.some(({ type }) => MAY_MUTATE.includes(type))) return expression;
  return ownCopies().withOwnCopies(expression, program, context.variable);
}

/** As `compileExpression`, for one that must give a boolean, a string or null. */
export function compileCondition<Name extends string>(
  source: ExpressionSource,
  context: StepContext<Name>,
  argument: NoInfer<Name>,
): Condition {
  const expression = compileExpression(source, context, argument);
  return (row) => {
    const value = expression(row);
    return typeof value === 'boolean' ? value : meansTrue(value);
  };
}

function meansTrue(value: Value): boolean {
  if (value === null) return false;
  if (typeof value === 'string') return value.toLowerCase() === 'true';
  throw notACondition(value);
}

export function notACondition(value: Value): ValueError {
  return new ValueError(`The condition gave ${describeOperand(value)}, not true or false.`, {
    code: 'invalid-condition',
    hint: 'Compare it with something, as in x > 0.',
  });
}

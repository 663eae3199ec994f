import type { Row } from '@drover/engine';
import type { ExpressionSource } from '@drover/language';
import { type Value, ValueError } from '@drover/values';

import { checkExtent } from '../java/extent';
import type { Node, Program } from '../syntax/tree';
import { compileNode } from './compile-node';
import { Frame } from './frame';
import type { Environment } from './scope';

export type Expression = (row: Row) => Value;

/** The nodes that leave something in the frame. */
const STATEFUL: readonly Node['type'][] = ['assign', 'for', 'while', 'jump', 'function'];

export function assignedNamesOf({ nodes }: Program): Set<string> {
  const targets = nodes.flatMap((node) => ('target' in node ? node.target : []));
  return new Set(targets.flatMap((target) => (target.type === 'name' ? target.name : [])));
}

export function compileProgram(
  program: Program,
  { text, offset }: ExpressionSource,
  environment: Environment,
): Expression {
  const evaluate = compileNode(program.body, {
    environment,
    assignedNames: assignedNamesOf(program),
    isForgiving: false,
    isGuarded: false,
    textOf: ({ span }) => text.slice(span.start - offset, span.end - offset),
  });
  const isStateful = program.nodes.some(({ type }) => STATEFUL.includes(type));
  const frame = new Frame();

  return (row) => {
    frame.row = row;
    if (isStateful) frame.reset();
    try {
      const value = evaluate(frame);
      if (typeof value === 'object') checkExtent(value);
      return value;
    } catch (error) {
      throw error instanceof RangeError ? tooLarge() : error;
    }
  };
}

/** JavaScript's own limits, of the stack and of a string or a bigint, are all range errors. */
function tooLarge(): ValueError {
  const message = 'A value in the expression is too large or nested too deeply.';
  return new ValueError(message, { code: 'value-too-large' });
}

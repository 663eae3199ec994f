import { didYouMean } from '@drover/language';
import { ValueError } from '@drover/values';

import { compileProgram } from './compile/compile-program';
import type { Environment } from './compile/scope';
import { type Condition, notACondition } from './expression';
import { parse } from './syntax/parse';

const COLUMNS_ONLY: Environment = {
  find:
    (name) =>
    ({ row }) => {
      const column = row.shape.shownColumns.find((each) => each.name === name);
      return column && row.valueIn(column.slot);
    },
  read(name, _use, isGuarded) {
    const find = COLUMNS_ONLY.find(name);
    return (frame) => {
      const value = find(frame);
      if (value !== undefined || isGuarded) return value ?? null;
      const details = { code: 'missing-column', hint: didYouMean(name, frame.row.shape.names) };
      throw new ValueError(`The record has no field '${name}'.`, details);
    };
  },
};

/**
 * Compiles the precondition of a pipeline's stage. It sees only columns, in their exact case, and
 * must give a boolean. Both this and the result throw a `ValueError`.
 */
export function compilePrecondition(text: string): Condition {
  const source = { text, offset: 0 };
  const expression = compileProgram(parse(source), source, COLUMNS_ONLY);
  return (row) => {
    const value = expression(row);
    if (typeof value !== 'boolean') throw notACondition(value);
    return value;
  };
}

import { describeValue, typeNameOf, type Value, ValueError } from '@drover/values';

import type { Column } from '../rows/column';
import type { Row } from '../rows/row';
import { reject, type Step } from './step';

/** Pass the row on unchanged, fail the run, reject the row with a code, or run another step. */
export type Reaction = 'skip' | 'fail' | { readonly reject: number } | Step;

/** What a directive does when its column does not hold what it takes. */
export interface Otherwise {
  readonly missing: Reaction;
  readonly null: Reaction;
  readonly other: Reaction;
}

export const ALWAYS_SKIP: Otherwise = { missing: 'skip', null: 'skip', other: 'skip' };
export const ALWAYS_FAIL: Otherwise = { missing: 'fail', null: 'fail', other: 'fail' };

export interface Accepted<Type extends Value> {
  /** For messages, such as "text or bytes". */
  readonly description: string;
  accepts(value: Value): value is Type;
}

/** A step that hands the column's value to `use` when it is of an accepted type. */
export function withValue<Type extends Value>(
  column: Column,
  accepted: Accepted<Type>,
  otherwise: Otherwise,
  use: (value: Type, row: Row) => ReturnType<Step>,
): Step {
  return (row) => {
    const value = row.get(column);
    if (value !== undefined && accepted.accepts(value)) return use(value, row);
    return react(row, column, accepted.description, otherwise);
  };
}

/** A step that hands the column's value to `use` when it is a string. */
export function withText(
  column: Column,
  otherwise: Otherwise,
  use: (text: string, row: Row) => ReturnType<Step>,
): Step {
  return (row) => {
    const value = row.get(column);
    return typeof value === 'string' ? use(value, row) : react(row, column, 'text', otherwise);
  };
}

/** A step that replaces the column's string with what `convert` makes of it. */
export function mapText(
  column: Column,
  otherwise: Otherwise,
  convert: (text: string) => Value,
): Step {
  return (row) => {
    const value = row.get(column);
    if (typeof value !== 'string') return react(row, column, 'text', otherwise);
    row.set(column, convert(value));
    return undefined;
  };
}

/** The error for a row that lacks a column which the directive cannot do without. */
export function missingColumn(column: Column): ValueError {
  const details = { code: 'missing-column', column: column.name };
  return new ValueError('The row has no such column.', details);
}

function react(row: Row, column: Column, wanted: string, otherwise: Otherwise): ReturnType<Step> {
  const value = row.get(column);
  const reaction = reactionTo(value, otherwise);
  if (reaction === 'skip') return undefined;
  if (typeof reaction === 'function') return reaction(row);

  const error = value === undefined ? missingColumn(column) : wrongType(column, value, wanted);
  if (reaction === 'fail') throw error;
  const holding = value === undefined ? '' : ` holds ${describeValue(value)}`;
  return reject(reaction.reject, `Column '${column.name}'${holding}. ${error.message}`);
}

function reactionTo(value: Value | undefined, otherwise: Otherwise): Reaction {
  if (value === undefined) return otherwise.missing;
  return value === null ? otherwise.null : otherwise.other;
}

function wrongType(column: Column, value: Value, wanted: string): ValueError {
  if (value === null) {
    const hint = 'Fill or filter out the nulls first, with fill-null-or-empty or filter-row.';
    const details = { code: 'null-value', column: column.name, hint };
    return new ValueError(`The directive takes ${wanted}, not null.`, details);
  }
  const hint = 'Convert the column first, with set-type or a parse directive.';
  const details = { code: 'wrong-type', column: column.name, hint };
  return new ValueError(`The directive takes ${wanted}, not ${typeNameOf(value)}.`, details);
}

import { columnArgument, textArgument } from '../language/quoting';
import type { ColumnFacts } from './column-facts';

export interface ActionField {
  readonly name: string;
  readonly label: string;
  readonly hint?: string;
  /** Empty text by default, or the first choice. */
  readonly initial?: string | ((column: ColumnFacts) => string);
  readonly choices?: readonly (readonly [value: string, label: string])[];
  readonly isCheckbox?: boolean;
  readonly mayBeEmpty?: boolean;
}

/** The text in a field of the form, by its name. A checkbox gives `true` or `false`. */
export type FieldReader = (name: string) => string;

/** An item of a column's menu. Without fields, it is applied at once. */
export interface ColumnAction {
  readonly label: string;
  readonly fields?: readonly ActionField[];
  /** Throws an `UnwritableError` if a field holds what no directive can say. */
  readonly write: (column: ColumnFacts, field: FieldReader) => string[];
}

export interface ActionGroup {
  readonly title: string;
  readonly actions: readonly ColumnAction[];
}

export class UnwritableError extends Error {}

export interface Written {
  readonly directives: string[];
  /** Why there are none, unless a field is just not filled in yet. */
  readonly problem?: string;
}

export function initialValue({ initial, choices }: ActionField, column: ColumnFacts): string {
  return typeof initial === 'function' ? initial(column) : (initial ?? choices?.[0][0] ?? '');
}

/** A field that is not in `values` has its initial value. */
export function writeAction(
  { fields = [], write }: ColumnAction,
  column: ColumnFacts,
  values: ReadonlyMap<string, string> = new Map(),
): Written {
  const all = new Map(fields.map((field) => [field.name, initialValue(field, column)]));
  for (const [name, value] of values) all.set(name, value);
  if (fields.some(({ name, mayBeEmpty }) => !mayBeEmpty && all.get(name) === '')) {
    return { directives: [] };
  }
  try {
    return { directives: write(column, (name) => all.get(name) ?? '') };
  } catch (error) {
    if (error instanceof UnwritableError) return { directives: [], problem: error.message };
    throw error;
  }
}

/** An action that is one directive on the column, with fixed arguments after it. */
export function simpleAction(label: string, directive: string, ...rest: string[]): ColumnAction {
  return { label, write: ({ name }) => [[directive, columnArgument(name), ...rest].join(' ')] };
}

export function checkbox(name: string, label: string, isOn = false): ActionField {
  return { name, label, isCheckbox: true, initial: String(isOn) };
}

export function requireText(text: string): string {
  const argument = textArgument(text);
  if (argument !== undefined) return argument;
  throw new UnwritableError('This text cannot have both kinds of quote, or end with a backslash.');
}

import type { Value } from '@drover/values';

import type { Caller } from '../contract/function';
import type { Node } from '../syntax/tree';
import type { Evaluate, Frame } from './frame';

/**
 * How a name is used. A `probe` tests for null, so the name may well be absent. A `receiver` has a
 * member read or a method called.
 */
export type NameUse = 'value' | 'probe' | 'receiver';

/** What the names outside an expression stand for. */
export interface Environment {
  /** Absent where functions cannot be called. */
  readonly caller?: Caller;
  /** `isGuarded` says that the name is inside `empty`, `size` or a ternary. */
  read(name: string, use: NameUse, isGuarded: boolean): Evaluate;
  /** For a name with dots: what reads it, giving `undefined` when the row has no such column. */
  find(name: string): (frame: Frame) => Value | undefined;
}

/** What the compiler knows at one node. */
export interface Scope {
  readonly environment: Environment;
  /** The names that the expression assigns without `var`. */
  readonly assignedNames: ReadonlySet<string>;
  /** Inside `empty` or `size`, where a failing call or access gives null. */
  readonly isForgiving: boolean;
  /** Inside `empty`, `size` or a ternary. */
  readonly isGuarded: boolean;
  /** The node's text in the recipe. */
  textOf(node: Node): string;
}

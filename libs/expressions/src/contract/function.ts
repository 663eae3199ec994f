import type { ExampleCell, StepContext } from '@drover/engine';
import type { Value } from '@drover/values';

import type { Parameter } from './parameter';

type ParameterList = readonly Parameter<unknown>[];

type Received<List extends ParameterList> = {
  -readonly [Index in keyof List]: List[Index]['received'];
};

/** The `this` of an `overload` of a function that `warns`. */
export type Caller = Pick<StepContext, 'warn'>;

/** One way to call a function. */
export interface Overload<List extends ParameterList = ParameterList> {
  readonly parameters: List;
  /** The type of the result, for the reference. */
  readonly returns: string;
  /**
   * Throws a `ValueError` to fail the run. A `number` that it returns must be a 32-bit integer and
   * not -0, and a `bigint` a 64-bit one: wrap others in `Double`, `Float` or `BigInteger`.
   */
  readonly call: (...args: Received<List>) => Value;
}

/** A use of a function, which is both one of its tests and a part of the reference. */
export type FunctionExample = {
  readonly expression: string;
  /** The columns that the expression reads. */
  readonly input?: Readonly<Record<string, ExampleCell>>;
  /** Directives to run first, to give a column a type that no literal has. */
  readonly setup?: string | readonly string[];
} & (
  | {
      /** The text form of the result. */
      readonly result: string | RegExp | null;
      /** Its type as results name it, such as `Int` or `Double`, where that matters. */
      readonly type?: string;
    }
  | { readonly fails: true }
);

interface Description {
  readonly name: string;
  /** Other names of the same function. */
  readonly aliases?: readonly string[];
  /** One sentence. */
  readonly summary: string;
  /** Whether it changes an argument, which must then not be shared with another row. */
  readonly mutates?: boolean;
  /** Whether it may bend a value, which it then says through its `Caller`. */
  readonly warns?: boolean;
  readonly examples: readonly FunctionExample[];
}

export interface FunctionDefinition extends Description {
  /** The first that takes the arguments is called, so the narrowest comes first. */
  readonly overloads: readonly Overload[];
}

/** What the `index.ts` of a folder in `functions` exports. */
export interface Namespace {
  readonly title: string;
  readonly functions: readonly FunctionDefinition[];
}

/** What the `index.ts` of a folder in `methods` exports. Several methods may have one name. */
export interface MethodTable {
  readonly title: string;
  readonly methods: readonly FunctionDefinition[];
}

/** One of a function's `overloads`. `parameters` types the arguments of `call`. */
export function overload<const List extends ParameterList>(
  parameters: List,
  returns: string,
  call: (this: Caller, ...args: Received<List>) => Value,
): Overload {
  // The caller converts the arguments by these same parameters.
  return { parameters, returns, call: call as Overload['call'] };
}

/** Declares a function, with either `parameters`, `returns` and `call`, or `overloads`. */
export function defineFunction<const List extends ParameterList>(
  definition: (Description & Overload<List>) | FunctionDefinition,
): FunctionDefinition {
  if ('overloads' in definition) return definition;
  const { parameters, returns, call, ...description } = definition;
  return { ...description, overloads: [overload(parameters, returns, call)] };
}

/**
 * Declares a method: a function whose first parameter is the receiver, which is never null.
 * One without arguments that is named `getYear` or `isLeapYear` is also read as `.year`, `.leapYear`.
 */
export const defineMethod = defineFunction;

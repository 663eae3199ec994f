import {
  type ArgumentKind,
  type ArgumentValues,
  didYouMean,
  type ExpressionSource,
  type PropertyValue,
  type Range,
} from '@drover/language';
import { ValueError } from '@drover/values';

import { Column } from '../rows/column';

/** Makes the `Column` for a name that a directive reads, and warns if no row ever has it. */
export type ReadColumn = (name: string) => Column;

type Resolver<Kind extends ArgumentKind, Type> = (
  value: ArgumentValues[Kind],
  readColumn: ReadColumn,
) => Type;

/** One parameter of a directive. `Type` is what `compile` and `lineage` receive for it. */
export class Argument<Type> {
  private constructor(
    readonly kind: ArgumentKind,
    readonly description: string,
    /** Receives a parsed value of `kind`. Throws a `ValueError` for one that will not do. */
    readonly resolve: (value: never, readColumn: ReadColumn) => Type,
    readonly whenAbsent?: { readonly value: Type },
  ) {}

  static of<Kind extends ArgumentKind, Type>(
    kind: Kind,
    description: string,
    resolve: Resolver<Kind, Type>,
  ): Argument<Type> {
    return new Argument(kind, description, resolve);
  }

  optional(): Argument<Type | undefined> {
    return this.orElse<Type | undefined>(undefined);
  }

  /** Makes the argument optional, with a default. */
  orElse<Fallback = Type>(value: Fallback): Argument<Type | Fallback> {
    return new Argument<Type | Fallback>(this.kind, this.description, this.resolve, { value });
  }
}

export type ArgumentSet = Readonly<Record<string, Argument<unknown>>>;

export type ResolvedArguments<Args extends ArgumentSet> = {
  readonly [Name in keyof Args]: Args[Name] extends Argument<infer Type> ? Type : never;
};

function asWritten<Kind extends ArgumentKind>(kind: Kind) {
  return (description: string): Argument<ArgumentValues[Kind]> =>
    Argument.of(kind, description, (value) => value);
}

function choose<Choice extends string>(written: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((each) => each.toLowerCase() === written.toLowerCase());
  if (choice !== undefined) return choice;
  const message = `'${written}' is not one of ${choices.join(', ')}.`;
  throw new ValueError(message, { hint: didYouMean(written, choices) });
}

/** The kinds of argument that a directive can declare. */
export const arg = {
  /** A column that the directive reads. */
  column: (description: string): Argument<Column> =>
    Argument.of('column', description, (name, readColumn) => readColumn(name)),
  columns: (description: string): Argument<Column[]> =>
    Argument.of('columns', description, (names, readColumn) => names.map(readColumn)),
  /** A column that the directive writes, and that rows need not have. */
  target: (description: string): Argument<Column> =>
    Argument.of('column', description, (name) => new Column(name)),
  /** A list of columns, taken as names only. */
  names: asWritten('columns'),
  /** Raw text: backslashes are kept. */
  text: asWritten('text'),
  texts: asWritten('texts'),
  identifier: asWritten('identifier'),
  boolean: asWritten('boolean'),
  number: asWritten('number'),
  /** A whole number; a fraction is cut off. */
  integer: (description: string): Argument<number> =>
    Argument.of('number', description, Math.trunc),
  integers: (description: string): Argument<number[]> =>
    Argument.of('numbers', description, (numbers) => numbers.map(Math.trunc)),
  ranges: (description: string): Argument<Range[]> => asWritten('ranges')(description),
  expression: (description: string): Argument<ExpressionSource> =>
    asWritten('expression')(description),
  properties: (description: string): Argument<ReadonlyMap<string, PropertyValue>> =>
    Argument.of('properties', description, (properties) => properties).orElse(new Map()),
  /** One of some words, in any letter case, written as text or as a bare word. */
  choice: <Choice extends string>(
    description: string,
    kind: 'text' | 'identifier',
    choices: readonly Choice[],
  ): Argument<Choice> => Argument.of(kind, description, (written) => choose(written, choices)),
};

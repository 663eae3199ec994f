import { didYouMean } from '@drover/language';
import { fitsInt, parseJson, JsonObject, ValueError } from '@drover/values';

import { parseSchema } from '../schema/parse-schema';
import type { Schema } from '../schema/schema';

export interface PropertyTraits {
  readonly description: string;
  /** The name that CDAP's plugin API gives to the type. Every value is written as text. */
  readonly type: 'string' | 'boolean' | 'int';
  /** Other names under which an export may give it. */
  readonly aliases: readonly string[];
  readonly takesMacros: boolean;
  /** Whether a backslash protects the next character from macro expansion. */
  readonly escapesMacros: boolean;
  /**
   * A `secret` is kept out of logs, run records and errors. Only a `connection` is given the secrets
   * of a saved connection. In a `recipe`, a sed replacement may name a group as `${name}`.
   */
  readonly holds?: 'secret' | 'connection' | 'recipe';
}

/** One property of a stage. `Type` is what the stage receives for it. Empty text counts as absent. */
export class Property<Type> {
  constructor(
    readonly traits: PropertyTraits,
    /** Throws a `ValueError` for text that will not do. */
    readonly read: (text: string) => Type,
    readonly whenAbsent?: { readonly value: Type },
  ) {}

  optional(): Property<Type | undefined> {
    return this.orElse<Type | undefined>(undefined);
  }

  /** Makes the property optional, with a default. */
  orElse<Fallback = Type>(value: Fallback): Property<Type | Fallback> {
    return new Property<Type | Fallback>(this.traits, this.read, { value });
  }

  /** Prepares something from the value. A `ValueError` marks the property. Call it before `orElse`. */
  as<Prepared>(prepare: (value: Type) => Prepared): Property<Prepared> {
    return new Property(this.traits, (text) => prepare(this.read(text)));
  }

  alsoNamed(...aliases: string[]): Property<Type> {
    return this.having({ aliases });
  }

  withoutMacros(): Property<Type> {
    return this.having({ takesMacros: false });
  }

  withMacroEscapes(): Property<Type> {
    return this.having({ escapesMacros: true });
  }

  private having(traits: Partial<PropertyTraits>): Property<Type> {
    return new Property({ ...this.traits, ...traits }, this.read, this.whenAbsent);
  }
}

export type PropertySet = Readonly<Record<string, Property<unknown>>>;

export type PropertyValues<Properties extends PropertySet> = {
  readonly [Name in keyof Properties]: Properties[Name] extends Property<infer Type> ? Type : never;
};

function kind<Type>(read: (text: string) => Type, traits: Partial<PropertyTraits> = {}) {
  const usual = { type: 'string', aliases: [], takesMacros: true, escapesMacros: false } as const;
  return (description: string): Property<Type> =>
    new Property({ description, ...usual, ...traits }, read);
}

function choose<Choice extends string>(text: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((each) => each.toLowerCase() === text.trim().toLowerCase());
  if (choice !== undefined) return choice;
  const hint = didYouMean(text, choices);
  throw new ValueError(`'${text}' is not one of ${choices.join(', ')}.`, { hint });
}

function readInteger(text: string): number {
  if (/^\s*[+-]?\d+\s*$/.test(text) && fitsInt(Number(text))) return Number(text);
  throw new ValueError(`'${text}' is not a whole number of at most 2147483647.`);
}

function readList(text: string): string[] {
  return text
    .split(',')
    .map((item) => item.trim())
    .filter((item) => item !== '');
}

function readConnection(text: string): ReadonlyMap<string, string> {
  const json = text.trimStart().startsWith('{') ? parseJson(text) : undefined;
  if (!(json instanceof JsonObject)) {
    throw new ValueError('It names no connection.', { hint: 'Write ${conn(name)}.' });
  }
  const texts = new Map<string, string>();
  for (const [name, value] of json.members) if (typeof value === 'string') texts.set(name, value);
  return texts;
}

/** The kinds of property that a stage can declare. Each is required, and takes macros. */
export const property = {
  text: kind((text) => text),
  secret: kind((text) => text, { holds: 'secret' }),
  recipe: kind((text) => text, { holds: 'recipe' }),
  boolean: kind((text) => choose(text, ['true', 'false']) === 'true', { type: 'boolean' }),
  integer: kind(readInteger, { type: 'int' }),
  /** Items joined by commas. Each is trimmed, and empty ones are left out. */
  list: kind(readList),
  /** A record schema in Avro's JSON. */
  schema: kind<Schema>(parseSchema),
  /** The properties of a saved connection, written as `${conn(name)}`. */
  connection: kind(readConnection, { holds: 'connection' }),
  /** One of some words, in any letter case. */
  choice: <const Choice extends string>(
    description: string,
    choices: readonly Choice[],
  ): Property<Choice> => kind((text) => choose(text, choices))(description),
};

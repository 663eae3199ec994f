import type { Value } from '@drover/values';

/** Turns an argument into what an implementation receives, or gives `undefined` to refuse it. */
export type Conversion<Type> = (value: NonNullable<Value>) => Type | undefined;

export interface ParameterType<Type> {
  /** For signatures and messages, such as `int` or `array|list`. */
  readonly name: string;
  /** Takes the type itself and those that widen to it. */
  readonly accept: Conversion<Type>;
  /** Tried only when no overload accepts the arguments as they are: a small long as an int. */
  readonly adapt?: Conversion<Type>;
}

export type NullPolicy =
  | { readonly action: 'fail' }
  | { readonly action: 'pass'; readonly value: unknown }
  | { readonly action: 'return'; readonly value: Value };

/** One parameter of a function. `Type` is what the implementation receives for it. */
export class Parameter<Type> {
  /** Never set: it only carries the type. */
  declare readonly received: Type;

  constructor(
    readonly name: string,
    readonly type: ParameterType<unknown>,
    readonly onNull: NullPolicy = { action: 'fail' },
    readonly count: 'one' | 'optional' | 'rest' = 'one',
  ) {}

  /** Hands a null argument to the implementation. Without a policy, null fails. */
  orNull(): Parameter<Type | null> {
    return new Parameter(this.name, this.type, { action: 'pass', value: null }, this.count);
  }

  /** Hands this value to the implementation in place of null. */
  nullAs(value: Type): Parameter<Type> {
    return new Parameter(this.name, this.type, { action: 'pass', value }, this.count);
  }

  /** A null argument makes this the result, even if another null argument would fail. */
  nullGives(value: Value): Parameter<Type> {
    return new Parameter(this.name, this.type, { action: 'return', value }, this.count);
  }

  /** May be left out, as may all those after it. */
  optional(): Parameter<Type | undefined> {
    return new Parameter(this.name, this.type, this.onNull, 'optional');
  }

  /** Last only: all remaining arguments, maybe none. As in Java, one array stands for its items. */
  rest(): Parameter<Type[]> {
    return new Parameter(this.name, this.type, this.onNull, 'rest');
  }

  toString(): string {
    const marks = { one: '', optional: '?', rest: '...' };
    return `${this.name}${marks[this.count]}: ${this.type.name}`;
  }
}

/** Declares a type of parameter. The result makes a parameter from its name. */
export function parameterType<Type>(
  name: string,
  accept: Conversion<Type>,
  adapt?: Conversion<Type>,
): (name: string) => Parameter<Type> {
  const type = { name, accept, adapt };
  return (parameterName) => new Parameter(parameterName, type);
}

/** A type of parameter that takes the instances of some classes. */
export function instanceType<Classes extends (abstract new (...args: never[]) => unknown)[]>(
  name: string,
  ...classes: Classes
): (name: string) => Parameter<InstanceType<Classes[number]>> {
  return parameterType(name, (value) => {
    for (const each of classes) {
      if (value instanceof each) return value as InstanceType<Classes[number]>;
    }
    return undefined;
  });
}

import { ArrayValue, type Value, ValueError } from '@drover/values';

import type { Overload } from '../contract/function';
import type { Parameter } from '../contract/parameter';
import { describeBuilt } from '../java/extent';
import { typeOf } from '../operators/coercion';

export type Invoke = (args: readonly Value[]) => Value;

/** A function or method with all its overloads. */
export interface Callee {
  /** As a call spells it. */
  readonly name: string;
  readonly overloads: readonly Overload[];
  /** 1 for a method, whose first argument is its receiver. */
  readonly firstWritten: number;
  signatures(): string[];
}

/** The arguments that an implementation receives, or the result that a null among them decides. */
type Match = { readonly received: unknown[] } | { readonly result: Value } | undefined;

/** Prepares calls with this many arguments. Their types choose the overload, on each row. */
export function bindOverloads(callee: Callee, count: number): Invoke {
  const candidates = callee.overloads.filter((overload) => takesCount(overload, count));
  const invokeAny: Invoke = (args) => {
    for (const mayAdapt of [false, true]) {
      for (const { parameters, call } of candidates) {
        const match = matchArguments(parameters, args, mayAdapt);
        if (match) return 'result' in match ? match.result : call(...match.received);
      }
    }
    throw noOverload(callee, args);
  };

  const invoke = candidates.reduceRight(
    (otherwise, overload) => directCall(overload, count, otherwise) ?? invokeAny,
    invokeAny,
  );
  return (args) => {
    try {
      return invoke(args);
    } catch (error) {
      throw withCall(error, callee, args);
    }
  };
}

export function takesCount({ parameters }: Overload, count: number): boolean {
  if (count < parameters.filter((parameter) => parameter.count === 'one').length) return false;
  return count <= parameters.length || parameters.at(-1)?.count === 'rest';
}

/** The usual call, of a few arguments that are not null and need no adapting, without any lists. */
function directCall(overload: Overload, count: number, otherwise: Invoke): Invoke | undefined {
  const { parameters, call } = overload;
  if (count === 0 || count > 3 || parameters.at(-1)?.count === 'rest') return undefined;

  const [acceptFirst, acceptSecond, acceptThird] = parameters.map(({ type }) => type.accept);
  return (args) => {
    const first = args[0] === null ? undefined : acceptFirst(args[0]);
    if (first === undefined) return otherwise(args);
    if (count === 1) return call(first);
    const second = args[1] === null ? undefined : acceptSecond(args[1]);
    if (second === undefined) return otherwise(args);
    if (count === 2) return call(first, second);
    const third = args[2] === null ? undefined : acceptThird(args[2]);
    return third === undefined ? otherwise(args) : call(first, second, third);
  };
}

function matchArguments(
  parameters: readonly Parameter<unknown>[],
  args: readonly Value[],
  mayAdapt: boolean,
): Match {
  const last = parameters.length - 1;
  const hasRest = parameters.at(-1)?.count === 'rest';
  const lastArgument = args.at(-1);
  const isSpread = hasRest && args.length === last + 1 && lastArgument instanceof ArrayValue;
  const values = isSpread ? args.slice(0, last).concat(lastArgument.items) : args;

  const received: unknown[] = [];
  let decided: Match;
  let hasRefusedNull = false;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    const { type, onNull } = parameters[Math.min(index, last)];
    if (value !== null) {
      const converted = type.accept(value) ?? (mayAdapt ? type.adapt?.(value) : undefined);
      if (converted === undefined) return undefined;
      received.push(converted);
    } else if (onNull.action === 'pass') received.push(onNull.value);
    else if (onNull.action === 'return') decided ??= { result: onNull.value };
    else hasRefusedNull = true;
  }

  if (decided !== undefined || hasRefusedNull) return decided;
  if (hasRest) received[last] = received.splice(last);
  return { received };
}

function noOverload(callee: Callee, args: readonly Value[]): ValueError {
  const types = args.slice(callee.firstWritten).map(typeOf);
  const advice = types.includes('null') ? 'Replace a null first, as in coalesce(x, 0). ' : '';
  return new ValueError(`It does not take (${types.join(', ')}).`, {
    code: 'wrong-arguments',
    hint: `${advice}Call it as ${callee.signatures().join(' or ')}.`,
  });
}

/** An expression may read many columns and call many functions, so the message shows the call. */
function withCall(error: unknown, callee: Callee, args: readonly Value[]): unknown {
  if (!(error instanceof ValueError)) return error;
  const shown = args.map(describeBuilt);
  const receiver = callee.firstWritten === 0 ? '' : `${shown[0]}.`;
  const call = `${receiver}${callee.name}(${shown.slice(callee.firstWritten).join(', ')})`;
  return new ValueError(`${call}: ${error.message}`, error.details);
}

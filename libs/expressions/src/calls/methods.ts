import { didYouMean } from '@drover/language';
import { kindOf, type Value, ValueError } from '@drover/values';

import type { FunctionDefinition } from '../contract/function';
import { RowValue } from '../contract/this-and-ctx';
import { type Operand, typeOf } from '../operators/coercion';
import { methodSignatures } from '../reference';
import { loadMethodTable, METHOD_TABLES } from '../registry';
import { namesOf } from './functions';
import { bindOverloads, type Callee, type Invoke, takesCount } from './overloads';

/** The methods of each type of receiver met so far, by name. */
const methodsByType = new Map<unknown, Map<string, FunctionDefinition[]>>();

/** Equal for two values exactly when they have the same methods. */
function typeKeyOf(receiver: Operand): unknown {
  return typeof receiver === 'object' ? receiver.constructor : typeof receiver;
}

function methodsOf(receiver: Operand): Map<string, FunctionDefinition[]> {
  let methods = methodsByType.get(typeKeyOf(receiver));
  if (!methods) methodsByType.set(typeKeyOf(receiver), (methods = listMethodsOf(receiver)));
  return methods;
}

function listMethodsOf(receiver: Operand): Map<string, FunctionDefinition[]> {
  const kind = receiver instanceof RowValue ? 'row' : kindOf(receiver);
  const definitions = [...METHOD_TABLES]
    .filter(([, kinds]) => kinds === 'all' || kinds.includes(kind))
    .flatMap(([folder]) => loadMethodTable(folder).methods);

  const methods = new Map<string, FunctionDefinition[]>();
  for (const definition of definitions) {
    const overloads = definition.overloads.filter(
      ({ parameters }) => parameters[0].type.accept(receiver) !== undefined,
    );
    if (overloads.length === 0) continue;
    for (const name of namesOf(definition)) {
      methods.set(name, [...(methods.get(name) ?? []), { ...definition, overloads }]);
    }
  }
  return methods;
}

function findMethod(receiver: Operand, name: string): Callee | undefined {
  const definitions = methodsOf(receiver).get(name);
  if (!definitions) return undefined;
  return {
    name,
    overloads: definitions.flatMap(({ overloads }) => overloads),
    firstWritten: 1,
    signatures: () => definitions.flatMap(methodSignatures),
  };
}

/** Prepares the calls at one place in an expression. The first argument is the receiver. */
export function bindMethod(name: string, count: number): Invoke {
  const bound = new Map<unknown, Invoke>();
  let lastKey: unknown;
  let last: Invoke;
  return (args) => {
    const receiver = args[0] as Operand;
    const key = typeKeyOf(receiver);
    if (key !== lastKey) {
      last =
        bound.get(key) ?? bindOverloads(findMethod(receiver, name) ?? unknown(receiver), count);
      bound.set((lastKey = key), last);
    }
    return last(args);
  };

  function unknown(receiver: Operand): never {
    throw new ValueError(`A value of type ${typeOf(receiver)} has no method '${name}'.`, {
      code: 'unknown-method',
      hint: didYouMean(name, methodsOf(receiver).keys()),
    });
  }
}

const getters = new Map<FunctionDefinition[], Invoke | undefined>();

/** `date.year` as `date.getYear()`. `undefined` when there is no such getter. */
export function readGetter(receiver: Operand, property: string): Value | undefined {
  const methods = methodsOf(receiver);
  const capitalized = property.charAt(0).toUpperCase() + property.slice(1);
  const name = methods.has(`get${capitalized}`) ? `get${capitalized}` : `is${capitalized}`;
  const definitions = methods.get(name);
  if (!definitions) return undefined;

  if (!getters.has(definitions)) {
    const isGetter = definitions.some(({ overloads }) =>
      overloads.some((one) => takesCount(one, 1)),
    );
    getters.set(definitions, isGetter ? bindMethod(name, 1) : undefined);
  }
  return getters.get(definitions)?.([receiver]);
}

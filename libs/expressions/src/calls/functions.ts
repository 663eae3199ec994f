import { didYouMean } from '@drover/language';
import { ValueError } from '@drover/values';

import type { Caller, FunctionDefinition } from '../contract/function';
import { functionSignatures } from '../reference';
import { GLOBAL, loadNamespace, NAMESPACES } from '../registry';
import type { Callee } from './overloads';

export interface FunctionName {
  readonly namespace?: string;
  readonly name: string;
}

export function namesOf({ name, aliases = [] }: FunctionDefinition): string[] {
  return [name, ...aliases];
}

export function findFunction({ namespace, name }: FunctionName): FunctionDefinition | undefined {
  if (namespace !== undefined && !NAMESPACES.includes(namespace)) return undefined;
  return loadNamespace(namespace ?? GLOBAL).functions.find((each) => namesOf(each).includes(name));
}

export function calleeOf(
  called: FunctionName,
  definition: FunctionDefinition,
  caller: Caller,
): Callee {
  const { overloads, warns } = definition;
  return {
    name: spell(called),
    overloads: warns
      ? overloads.map((one) => ({ ...one, call: one.call.bind(caller) }))
      : overloads,
    firstWritten: 0,
    signatures: () => functionSignatures(definition, called.namespace ?? ''),
  };
}

export function unknownFunction(called: FunctionName): ValueError {
  const { namespace } = called;
  const code = 'unknown-function';
  if (namespace !== undefined && !NAMESPACES.includes(namespace)) {
    const hint = didYouMean(namespace, NAMESPACES) ?? `They are ${NAMESPACES.join(', ')}.`;
    return new ValueError(`There is no namespace '${namespace}'.`, { code, hint });
  }
  return new ValueError(`There is no function '${spell(called)}'.`, {
    code,
    hint: hintFor(called),
  });
}

function hintFor({ namespace, name }: FunctionName): string | undefined {
  const nearby = didYouMean(name, loadNamespace(namespace ?? GLOBAL).functions.flatMap(namesOf));
  if (nearby !== undefined) return nearby;

  const elsewhere = [undefined, ...NAMESPACES]
    .map((other) => ({ namespace: other, name }))
    .find(findFunction);
  return elsewhere && `Did you mean '${spell(elsewhere)}'?`;
}

function spell({ namespace, name }: FunctionName): string {
  return namespace === undefined ? name : `${namespace}:${name}`;
}

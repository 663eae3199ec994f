import type { FunctionDefinition, FunctionExample } from './contract/function';
import { GLOBAL, loadMethodTable, loadNamespace, METHOD_TABLES, NAMESPACES } from './registry';

export interface ReferenceEntry {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly summary: string;
  /** One for each overload: `math:pow(a: double, b: double): double`, `string.trim(): string`. */
  readonly signatures: readonly string[];
  readonly examples: readonly FunctionExample[];
}

export interface ReferenceSection {
  /** The namespace, which is '' for the functions without one; or the name of a method table. */
  readonly name: string;
  readonly title: string;
  readonly entries: readonly ReferenceEntry[];
}

/** Every namespace with its functions. This loads them all. */
export function listNamespaces(): ReferenceSection[] {
  return [GLOBAL, ...NAMESPACES].map((folder) => {
    const { title, functions } = loadNamespace(folder);
    const name = folder === GLOBAL ? '' : folder;
    const entries = functions.map((each) => toEntry(each, functionSignatures(each, name)));
    return { name, title, entries };
  });
}

/** Every table of methods. This loads them all. */
export function listMethods(): ReferenceSection[] {
  return [...METHOD_TABLES.keys()].map((name) => {
    const { title, methods } = loadMethodTable(name);
    return { name, title, entries: methods.map((each) => toEntry(each, methodSignatures(each))) };
  });
}

export function functionSignatures(definition: FunctionDefinition, namespace: string): string[] {
  const name = namespace === '' ? definition.name : `${namespace}:${definition.name}`;
  return definition.overloads.map(
    ({ parameters, returns }) => `${name}(${parameters.join(', ')}): ${returns}`,
  );
}

export function methodSignatures({ name, overloads }: FunctionDefinition): string[] {
  return overloads.map(
    ({ parameters: [receiver, ...parameters], returns }) =>
      `${receiver.type.name}.${name}(${parameters.join(', ')}): ${returns}`,
  );
}

function toEntry(definition: FunctionDefinition, signatures: string[]): ReferenceEntry {
  const { name, aliases = [], summary, examples } = definition;
  return { name, aliases, summary, signatures, examples };
}

import type { Lineage } from '@drover/engine';
import { didYouMean, type ExpressionSource, type Span } from '@drover/language';

import { assignedNamesOf } from './compile/compile-program';
import { functions } from './compile/parts';
import { loadMethodTable, METHOD_TABLES } from './registry';
import { parse } from './syntax/parse';
import { ExpressionSyntaxError } from './syntax/syntax-error';
import { childrenOf, type MethodLink, type Node, type NodeOf, type Program } from './syntax/tree';

/** A call that fails as soon as a row reaches it. */
export interface UnknownCall {
  readonly code: 'unknown-function' | 'unknown-method';
  /** The name's place in the recipe's entry. */
  readonly span: Span;
  readonly message: string;
  readonly hint?: string;
}

/** For a directive's `lineage`: flags the calls that cannot succeed, and gives the names read. */
export function traceExpression(source: ExpressionSource, lineage: Lineage): string[] {
  for (const call of unknownCalls(source)) lineage.flag(call);
  return namesRead(source);
}

/**
 * The columns and variables that an expression may read, in order. For `a.b` that is `a`.
 * An expression with a syntax error reads none: compiling it reports the error.
 */
export function namesRead(source: ExpressionSource): string[] {
  const program = parseIfValid(source);
  const read = new Set<string>();
  if (program) collectNames(program.body, new Set(['this', 'ctx']), read);
  return [...read];
}

/** The calls of functions that do not exist, and of methods that no type has. */
export function unknownCalls(source: ExpressionSource): UnknownCall[] {
  const program = parseIfValid(source);
  if (!program) return [];

  const assigned = assignedNamesOf(program);
  const calls = program.nodes.flatMap((node): UnknownCall[] => {
    if (node.type === 'chain') {
      return node.links.flatMap((link) => (link.type === 'method' ? checkMethod(link) : []));
    }
    if (node.type !== 'call' || node.slot !== undefined || functions().findFunction(node))
      return [];
    if (node.namespace === undefined && assigned.has(node.name)) return [];
    const { message, details } = functions().unknownFunction(node);
    return [{ code: 'unknown-function', span: node.nameSpan, message, hint: details.hint }];
  });
  return calls.sort((first, second) => first.span.start - second.span.start);
}

function checkMethod({ name, nameSpan: span }: MethodLink): UnknownCall[] {
  const known: string[] = [];
  for (const folder of METHOD_TABLES.keys()) {
    known.push(...loadMethodTable(folder).methods.flatMap(functions().namesOf));
    if (known.includes(name)) return [];
  }
  const message = `There is no method '${name}'.`;
  return [{ code: 'unknown-method', span, message, hint: didYouMean(name, known) }];
}

function parseIfValid(source: ExpressionSource): Program | undefined {
  try {
    return parse(source);
  } catch (error) {
    if (error instanceof ExpressionSyntaxError) return undefined;
    throw error;
  }
}

/** `assigned` has the names that surely have a value of the expression's own by now, and grows. */
function collectNames(node: Node, assigned: Set<string>, read: Set<string>): void {
  const always = (child: Node): void => collectNames(child, assigned, read);
  const maybe = (child: Node | undefined, ...alsoAssigned: string[]): Set<string> => {
    const inBranch = new Set([...assigned, ...alsoAssigned]);
    if (child) collectNames(child, inBranch, read);
    return inBranch;
  };

  if (node.type === 'name') {
    if (!assigned.has(node.name)) read.add(node.name);
  } else if (node.type === 'assign' && node.target.type === 'name') {
    if (node.operator) always(node.target);
    always(node.value);
    assigned.add(node.target.name);
  } else if (node.type === 'if' || node.type === 'ternary') {
    always(node.condition);
    const [first, second] = [maybe(node.whenTrue), maybe(node.whenFalse)];
    for (const name of first) if (second.has(name)) assigned.add(name);
  } else if (node.type === 'for') {
    always(node.items);
    maybe(node.body, node.target.name);
  } else if (node.type === 'function') {
    maybe(node.body);
  } else if (node.type === 'while' || isShortCircuit(node)) {
    const [first, second] = childrenOf(node);
    always(first);
    maybe(second);
  } else {
    const column = node.type === 'chain' ? columnNamedIn(node) : undefined;
    if (column !== undefined) read.add(column);
    childrenOf(node).forEach(always);
  }
}

function isShortCircuit(node: Node): boolean {
  return node.type === 'binary' && ['&&', '||', '?:'].includes(node.operator);
}

/** The name in `this.getValue('name')`. */
function columnNamedIn({ root, links: [link] }: NodeOf<'chain'>): string | undefined {
  if (root.type !== 'name' || root.name !== 'this') return undefined;
  const argument = link.type === 'method' && link.name === 'getValue' ? link.args.at(0) : undefined;
  if (argument?.type !== 'literal') return undefined;
  return typeof argument.value === 'string' ? argument.value : undefined;
}

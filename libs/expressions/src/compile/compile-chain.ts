import { type Value, ValueError } from '@drover/values';

import { bindMethod } from '../calls/methods';
import type { Operand } from '../operators/coercion';
import { isEmpty, sizeOf } from '../operators/collections';
import { readMember } from '../operators/members';
import type { Link, NodeOf } from '../syntax/tree';
import { forgiving } from './compile-call';
import { compileList, compileNode } from './compile-node';
import type { Evaluate, Frame } from './frame';
import type { Scope } from './scope';

type Chain = NodeOf<'chain'>;

interface CompiledLink {
  readonly follow: (owner: Operand, frame: Frame) => Value;
  /** `size()` and `empty()` have an answer for null. */
  readonly ofNull?: Value;
}

const MEASURES = new Map([
  ['size', { follow: sizeOf, ofNull: sizeOf(null) }],
  ['empty', { follow: isEmpty, ofNull: isEmpty(null) }],
] as [string, CompiledLink][]);

/** `mayStartAtNull` makes a chain from a null column give null instead of failing. */
export function compileChain(chain: Chain, scope: Scope, mayStartAtNull = false): Evaluate {
  const { root } = chain;
  const links = chain.links.map((link) => compileLink(link, scope));
  const mayBeNull =
    root.type !== 'name' || mayStartAtNull || scope.isForgiving || links[0].ofNull !== undefined;
  const start = compileNode(root, scope, root.type === 'name' ? 'receiver' : 'value');

  const evaluate: Evaluate = (frame) => {
    const value = start(frame);
    if (value === null && !mayBeNull) throw nullReceiver(chain, scope);
    return follow(value, links, 0, frame);
  };
  const withDottedNames = orDottedName(chain, scope, links, evaluate);
  return scope.isForgiving ? forgiving(withDottedNames) : withDottedNames;
}

function follow(start: Value, links: readonly CompiledLink[], from: number, frame: Frame): Value {
  let value = start;
  for (let index = from; index < links.length; index++) {
    const link = links[index];
    if (value !== null) value = link.follow(value, frame);
    else if (link.ofNull !== undefined) value = link.ofNull;
    else return null;
  }
  return value;
}

function compileLink(link: Link, scope: Scope): CompiledLink {
  if (link.type === 'member') {
    const key = compileNode(link.key, scope);
    return { follow: (owner, frame) => readMember(owner, key(frame)) };
  }

  const invoke = bindMethod(link.name, link.args.length + 1);
  if (link.args.length === 0) {
    return MEASURES.get(link.name) ?? { follow: (owner) => invoke([owner]) };
  }
  const args = compileList(link.args, scope);
  return { follow: (owner, frame) => invoke([owner, ...args(frame)]) };
}

/** The names that the start of a chain spells: `a.b` and `a.b.c` for `a.b.c.trim()`. */
export function dottedNamesOf({ root, links }: Chain): string[] {
  const names: string[] = [];
  if (root.type !== 'name') return names;
  for (const link of links) {
    if (link.type !== 'member' || link.name === undefined) break;
    names.push(`${names.at(-1) ?? root.name}.${link.name}`);
  }
  return names;
}

/** When `a` has no value, `a.b` is the column of that name if there is one. */
function orDottedName(
  chain: Chain,
  scope: Scope,
  links: readonly CompiledLink[],
  otherwise: Evaluate,
): Evaluate {
  const { root } = chain;
  const finders = dottedNamesOf(chain).map((name) => scope.environment.find(name));
  if (root.type !== 'name' || finders.length === 0) return otherwise;

  const findRoot = scope.environment.find(root.name);
  return (frame) => {
    if ((frame.assigned.get(root.name) ?? findRoot(frame) ?? null) !== null)
      return otherwise(frame);
    for (let index = 0; index < finders.length; index++) {
      const value = finders[index](frame);
      if (value !== undefined) return follow(value, links, index + 1, frame);
    }
    return otherwise(frame);
  };
}

function nullReceiver(chain: Chain, scope: Scope): ValueError {
  const [name, text] = [scope.textOf(chain.root), scope.textOf(chain)];
  return new ValueError(`${text} needs a value, but ${name} is null.`, {
    code: 'null-value',
    column: name,
    hint: `Test for it first: ${name} == null ? null : ${text}.`,
  });
}

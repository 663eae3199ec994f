import type { Span } from '@drover/language';
import type { Value } from '@drover/values';

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^';
export type ComparisonOperator = '==' | '!=' | '<' | '<=' | '>' | '>=';
export type MatchOperator = '=~' | '!~' | '=^' | '!^' | '=$' | '!$';
export type BinaryOperator =
  ArithmeticOperator | ComparisonOperator | MatchOperator | '..' | '&&' | '||' | '?:';
export type UnaryOperator = '-' | '!' | '~' | 'empty' | 'size';

/** `.name`, which has the `name` as well as a literal `key`; or `[key]`. */
export interface MemberLink {
  readonly type: 'member';
  readonly key: Node;
  readonly name?: string;
}

export interface MethodLink {
  readonly type: 'method';
  readonly name: string;
  readonly nameSpan: Span;
  readonly args: readonly Node[];
}

export type Link = MemberLink | MethodLink;

interface NodeFields {
  literal: { value: Value };
  /** A column, a variable, `this`, `ctx`, or a name that is assigned without `var`. */
  name: { name: string };
  local: { name: string; slot: number };
  group: { inner: Node };
  array: { items: readonly Node[] };
  set: { items: readonly Node[] };
  map: { entries: readonly (readonly [key: Node, value: Node])[] };
  unary: { operator: UnaryOperator; operand: Node };
  binary: { operator: BinaryOperator; left: Node; right: Node };
  ternary: { condition: Node; whenTrue: Node; whenFalse: Node };
  assign: { target: Target; operator?: ArithmeticOperator; value: Node };
  chain: { root: Node; links: readonly Link[] };
  /** `slot` is there when the name is that of a local. */
  call: { namespace?: string; name: string; nameSpan: Span; slot?: number; args: readonly Node[] };
  function: { parameterSlots: readonly number[]; body: Node };
  block: { statements: readonly Node[] };
  if: { condition: Node; whenTrue: Node; whenFalse?: Node };
  for: { target: NodeOf<'name' | 'local'>; items: Node; body: Node };
  while: { condition: Node; body: Node };
  jump: { keyword: 'break' | 'continue' | 'return'; value?: Node };
}

export type NodeOf<Type extends keyof NodeFields> = {
  [Each in Type]: { readonly type: Each; readonly span: Span } & NodeFields[Each];
}[Type];

export type Node = NodeOf<keyof NodeFields>;

export type Target = NodeOf<'name' | 'local' | 'chain'>;

/** A parsed expression. */
export interface Program {
  readonly body: Node;
  /** Every node, each before those inside it. */
  readonly nodes: readonly Node[];
}

/** In the order in which they are evaluated. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.type) {
    case 'literal':
    case 'name':
    case 'local':
      return [];
    case 'group':
      return [node.inner];
    case 'array':
    case 'set':
      return node.items;
    case 'map':
      return node.entries.flat();
    case 'unary':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'ternary':
    case 'if':
      return [node.condition, node.whenTrue, ...(node.whenFalse ? [node.whenFalse] : [])];
    case 'assign':
      return [node.value, node.target];
    case 'chain':
      return [node.root, ...node.links.flatMap((link) => ('key' in link ? link.key : link.args))];
    case 'call':
      return node.args;
    case 'function':
      return [node.body];
    case 'block':
      return node.statements;
    case 'for':
      return [node.items, node.target, node.body];
    case 'while':
      return [node.condition, node.body];
    case 'jump':
      return node.value ? [node.value] : [];
  }
}

export function withoutParentheses(node: Node): Node {
  return node.type === 'group' ? withoutParentheses(node.inner) : node;
}

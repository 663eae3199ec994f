import { Double, type Value } from '@drover/values';

import { NAMESPACES } from '../registry';
import { numberLiteral, stringLiteral } from './literals';
import { parseExpression } from './parse-operators';
import { parseBlock } from './parse-statements';
import type { Parser } from './parser';
import type { Link, Node } from './tree';

const CONSTANTS = new Map<string, Value>([
  ['null', null],
  ['true', true],
  ['false', false],
  ['NaN', new Double(NaN)],
]);

/** An operand, with the members, elements and methods that follow it. */
export function parseChain(parser: Parser): Node {
  const root = parseOperand(parser);
  const links: Link[] = [];
  while (parser.sees('.') || parser.sees('[')) links.push(parseLink(parser));
  return links.length === 0 ? root : { type: 'chain', root, links, span: parser.spanFrom(root) };
}

export function parseParenthesized(parser: Parser): Node {
  parser.expect('(');
  const inner = parseExpression(parser);
  parser.expect(')');
  return inner;
}

function parseLink(parser: Parser): Link {
  if (parser.take('[')) {
    const key = parseExpression(parser);
    parser.expect(']');
    return { type: 'member', key };
  }

  parser.expect('.');
  if (parser.next.type === 'string') return { type: 'member', key: parseOperand(parser) };
  const { text: name, span } = parser.expectName();
  if (parser.sees('(')) {
    return { type: 'method', name, nameSpan: span, args: parseArguments(parser) };
  }
  const value = /^\d{1,9}$/.test(name) ? Number(name) : name;
  return { type: 'member', name, key: { type: 'literal', value, span } };
}

function parseArguments(parser: Parser): Node[] {
  parser.expect('(');
  return parser.list(')', () => parseExpression(parser));
}

function parseOperand(parser: Parser): Node {
  const first = parser.next;
  const { type, text } = first;
  if (parser.sees('function') || seesArrowFunction(parser)) return parseFunction(parser);
  if (type === 'name') return parseNameOrCall(parser);
  if (type === 'string' || type === 'number' || CONSTANTS.has(text)) return parseLiteral(parser);
  if (parser.sees('{')) return parseSetOrMap(parser);
  if (seesColonName(parser)) return parseColonName(parser);

  if (parser.sees('(')) {
    return { type: 'group', inner: parseParenthesized(parser), span: parser.spanFrom(first) };
  }
  if (parser.take('[')) {
    const items = parser.list(']', () => parseExpression(parser));
    return { type: 'array', items, span: parser.spanFrom(first) };
  }
  if (text === 'empty' || text === 'size') {
    parser.advance();
    const operand = parseParenthesized(parser);
    return { type: 'unary', operator: text, operand, span: parser.spanFrom(first) };
  }
  throw parser.unexpected('a value', hintForWord(text));
}

function hintForWord(text: string): string | undefined {
  if (text === 'new') return 'An expression cannot make Java objects. Use a function instead.';
  if (!/^[a-z]/.test(text)) return undefined;
  return `The word is reserved. Reach a column of that name with this.getValue('${text}').`;
}

function parseLiteral(parser: Parser): Node {
  const { type, text, span } = parser.advance();
  if (type === 'string') return { type: 'literal', value: stringLiteral(text), span };
  const value = type === 'number' ? numberLiteral(text, span) : (CONSTANTS.get(text) ?? null);
  return { type: 'literal', value, span };
}

function parseNameOrCall(parser: Parser): Node {
  const first = parser.advance();
  const seesNamespacedCall =
    parser.sees(':') && parser.peek(1).type === 'name' && parser.sees('(', 2);
  if (seesNamespacedCall && (!parser.awaitsColon || NAMESPACES.includes(first.text))) {
    parser.advance();
    const call = { namespace: first.text, name: parser.advance().text };
    const nameSpan = parser.spanFrom(first);
    const args = parseArguments(parser);
    return { type: 'call', ...call, nameSpan, args, span: parser.spanFrom(first) };
  }

  const reference = parser.reference(first);
  if (!parser.sees('(')) return reference;
  const slot = reference.type === 'local' ? reference.slot : undefined;
  const args = parseArguments(parser);
  const span = parser.spanFrom(first);
  return { type: 'call', name: first.text, nameSpan: first.span, slot, args, span };
}

/** Wrangler's menus write a column as in a directive: `'x' + :name`. */
function seesColonName(parser: Parser): boolean {
  const { type, span } = parser.peek(1);
  return parser.sees(':') && type === 'name' && span.start === parser.next.span.end;
}

function parseColonName(parser: Parser): Node {
  parser.expect(':');
  return parser.reference(parser.advance());
}

function parseSetOrMap(parser: Parser): Node {
  const first = parser.advance();
  if (parser.take(':')) {
    parser.expect('}');
    return { type: 'map', entries: [], span: parser.spanFrom(first) };
  }

  const items: Node[] = [];
  const entries: [Node, Node][] = [];
  parser.list('}', () => {
    const key = parseExpression(parser, items.length === 0);
    if (entries.length > 0 || (items.length === 0 && parser.sees(':'))) {
      parser.expect(':');
      entries.push([key, parseExpression(parser)]);
    } else {
      items.push(key);
    }
  });
  const span = parser.spanFrom(first);
  return entries.length > 0 ? { type: 'map', entries, span } : { type: 'set', items, span };
}

function seesArrowFunction(parser: Parser): boolean {
  if (!parser.sees('(')) return parser.next.type === 'name' && parser.sees('->', 1);
  let ahead = 1;
  while (parser.peek(ahead).type === 'name' || parser.sees(',', ahead)) ahead++;
  return parser.sees(')', ahead) && parser.sees('->', ahead + 1);
}

function parseFunction(parser: Parser): Node {
  const first = parser.next;
  const isArrow = !parser.take('function');
  return parser.inFunction(() => {
    const parameter = (): number => parser.declare(parser.expectName()).slot;
    if (!isArrow && !parser.sees('(')) throw parser.unexpected("'('", hintForWord('function'));
    const parameterSlots = parser.take('(') ? parser.list(')', parameter) : [parameter()];
    if (isArrow) parser.expect('->');
    const body = parseBlock(parser);
    return { type: 'function', parameterSlots, body, span: parser.spanFrom(first) };
  });
}

import { parseParenthesized } from './parse-operands';
import { parseExpression } from './parse-operators';
import type { Parser } from './parser';
import { ExpressionSyntaxError } from './syntax-error';
import type { Node } from './tree';

const KEYWORDS = ['if', 'for', 'while', 'var', 'return', 'break', 'continue'];

/** Up to a closing brace or the end. */
export function parseStatements(parser: Parser): Node {
  const first = parser.next;
  const statements: Node[] = [];
  while (!seesEndOfBlock(parser)) {
    if (parser.take(';')) continue;
    statements.push(parseStatement(parser));
    const isSeparated =
      parser.sees(';') || parser.sees('}', -1) || parser.sees(';', -1) || seesKeyword(parser);
    if (!isSeparated && !seesEndOfBlock(parser)) throw parser.unexpected("an operator or ';'");
  }
  if (statements.length === 1) return statements[0];
  return { type: 'block', statements, span: parser.spanFrom(first) };
}

export function parseBlock(parser: Parser): Node {
  parser.expect('{');
  const block = parser.nested(() => parseStatements(parser));
  parser.expect('}');
  return block;
}

function seesEndOfBlock(parser: Parser): boolean {
  return parser.next.type === 'end' || parser.sees('}');
}

function seesKeyword(parser: Parser, ahead = 0): boolean {
  return KEYWORDS.some((keyword) => parser.sees(keyword, ahead));
}

function parseStatement(parser: Parser): Node {
  if (parser.sees('if')) return parseIf(parser);
  if (parser.sees('for')) return parseFor(parser);
  if (parser.sees('while')) return parseWhile(parser);
  if (parser.sees('var')) return parseVar(parser);
  if (seesKeyword(parser)) return parseJump(parser);
  return seesBlock(parser) ? parseBlock(parser) : parseExpression(parser);
}

/** Where a statement starts, braces are a set or a map unless they hold statements. */
function seesBlock(parser: Parser): boolean {
  if (!parser.sees('{')) return false;
  for (let ahead = 1, depth = 1; depth > 0 && parser.peek(ahead).type !== 'end'; ahead++) {
    if (parser.sees('{', ahead)) depth++;
    else if (parser.sees('}', ahead)) depth--;
    else if (depth === 1 && (parser.sees(';', ahead) || seesKeyword(parser, ahead))) return true;
  }
  return false;
}

function parseBody(parser: Parser): Node {
  if (parser.sees('{')) return parseBlock(parser);
  if (parser.take(';')) return { type: 'block', statements: [], span: parser.previous.span };
  return parser.nested(() => parseStatement(parser));
}

function parseIf(parser: Parser): Node {
  const first = parser.advance();
  const condition = parseParenthesized(parser);
  const whenTrue = parseBody(parser);
  if (parser.sees('else', 1)) parser.take(';');
  const whenFalse = parser.take('else') ? parseBody(parser) : undefined;
  return { type: 'if', condition, whenTrue, whenFalse, span: parser.spanFrom(first) };
}

function parseFor(parser: Parser): Node {
  const first = parser.advance();
  parser.expect('(');
  const target = parser.take('var')
    ? parser.declare(parser.expectName())
    : parser.reference(parser.expectName());
  if (!parser.take(':')) throw parser.unexpected("':'", 'Write for (x : items), or use while.');
  const items = parseExpression(parser);
  parser.expect(')');
  const body = parser.inLoop(() => parseBody(parser));
  return { type: 'for', target, items, body, span: parser.spanFrom(first) };
}

function parseWhile(parser: Parser): Node {
  const first = parser.advance();
  const condition = parseParenthesized(parser);
  const body = parser.inLoop(() => parseBody(parser));
  return { type: 'while', condition, body, span: parser.spanFrom(first) };
}

function parseVar(parser: Parser): Node {
  const first = parser.advance();
  const target = parser.declare(parser.expectName());
  const value: Node = parser.take('=')
    ? parseExpression(parser)
    : { type: 'literal', value: null, span: target.span };
  return { type: 'assign', target, value, span: parser.spanFrom(first) };
}

function parseJump(parser: Parser): Node {
  const first = parser.advance();
  const { text: keyword, span } = first;
  if (keyword === 'break' || keyword === 'continue') {
    if (!parser.isInLoop) throw new ExpressionSyntaxError(`'${keyword}' is outside a loop.`, span);
    return { type: 'jump', keyword, span };
  }
  const value = parseExpression(parser);
  return { type: 'jump', keyword: 'return', value, span: parser.spanFrom(first) };
}

import { parseChain } from './parse-operands';
import type { Parser } from './parser';
import { ExpressionSyntaxError } from './syntax-error';
import type { ArithmeticOperator, BinaryOperator, Node, Target, UnaryOperator } from './tree';

/** Loosest first. */
const LEVELS: readonly { operators: readonly BinaryOperator[]; chains: boolean }[] = [
  { operators: ['||'], chains: true },
  { operators: ['&&'], chains: true },
  { operators: ['|'], chains: true },
  { operators: ['^'], chains: true },
  { operators: ['&'], chains: true },
  { operators: ['==', '!='], chains: false },
  { operators: ['<', '<=', '>', '>=', '=~', '!~', '=^', '!^', '=$', '!$'], chains: false },
  { operators: ['..'], chains: false },
  { operators: ['+', '-'], chains: true },
  { operators: ['*', '/', '%'], chains: true },
];

const SYNONYMS = new Map<string, string>([
  ['or', '||'],
  ['and', '&&'],
  ['not', '!'],
  ['eq', '=='],
  ['===', '=='],
  ['ne', '!='],
  ['!==', '!='],
  ['lt', '<'],
  ['le', '<='],
  ['gt', '>'],
  ['ge', '>='],
  ['div', '/'],
  ['mod', '%'],
]);

const UNARY: readonly UnaryOperator[] = ['-', '!', '~', 'empty', 'size'];
const COMPOUND: readonly ArithmeticOperator[] = ['+', '-', '*', '/', '%', '&', '|', '^'];

/** `awaitsColon` says that a `:` may follow the expression. */
export function parseExpression(parser: Parser, awaitsColon = false): Node {
  const outer = parser.awaitsColon;
  parser.awaitsColon = awaitsColon;
  const node = parser.nested(() => parseAssignment(parser));
  parser.awaitsColon = outer;
  return node;
}

function parseAssignment(parser: Parser): Node {
  const target = parseConditional(parser);
  const operator = COMPOUND.find((each) => parser.sees(`${each}=`));
  if (operator === undefined && !parser.sees('=')) return target;
  if (!isTarget(target)) {
    const message = 'Only a name, an element or an entry can be assigned.';
    throw new ExpressionSyntaxError(message, target.span, 'To compare, write ==.');
  }

  parser.advance();
  const value = parseExpression(parser, parser.awaitsColon);
  return { type: 'assign', target, operator, value, span: parser.spanFrom(target) };
}

function isTarget(node: Node): node is Target {
  if (node.type === 'chain') return node.links.at(-1)?.type === 'member';
  return node.type === 'name' || node.type === 'local';
}

function parseConditional(parser: Parser): Node {
  const condition = parseBinary(parser, 0);
  if (!parser.take('?')) return condition;

  const whenTrue = parser.sees(':') ? undefined : parseExpression(parser, true);
  parser.expect(':');
  const whenFalse = parseExpression(parser, parser.awaitsColon);
  const span = parser.spanFrom(condition);
  return whenTrue
    ? { type: 'ternary', condition, whenTrue, whenFalse, span }
    : { type: 'binary', operator: '?:', left: condition, right: whenFalse, span };
}

function parseBinary(parser: Parser, loosest: number): Node {
  let left = parseUnary(parser);
  let previousLevel = -1;
  while (true) {
    const operator = nextSymbol(parser) as BinaryOperator;
    const level = LEVELS.findIndex(({ operators }) => operators.includes(operator));
    if (level < loosest) return left;

    const { text, span } = parser.advance();
    if (level === previousLevel && !LEVELS[level].chains) {
      const hint = 'Join two comparisons with &&, or add parentheses.';
      throw new ExpressionSyntaxError(`'${text}' cannot be chained.`, span, hint);
    }
    const right = parser.nested(() => parseBinary(parser, level + 1));
    left = { type: 'binary', operator, left, right, span: parser.spanFrom(left) };
    previousLevel = level;
  }
}

function parseUnary(parser: Parser): Node {
  const symbol = nextSymbol(parser);
  const operator = UNARY.find((each) => each === symbol);
  const isWrittenAsCall = (operator === 'empty' || operator === 'size') && parser.sees('(', 1);
  if (operator === undefined || isWrittenAsCall) return parseChain(parser);

  const first = parser.advance();
  const operand = parser.nested(() => parseUnary(parser));
  return { type: 'unary', operator, operand, span: parser.spanFrom(first) };
}

function nextSymbol({ next }: Parser): string | undefined {
  return next.type === 'symbol' ? (SYNONYMS.get(next.text) ?? next.text) : undefined;
}

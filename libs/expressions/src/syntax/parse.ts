import type { ExpressionSource } from '@drover/language';

import { parseStatements } from './parse-statements';
import { Parser } from './parser';
import { tooDeep } from './token-reader';
import { tokenize } from './tokens';
import { childrenOf, type Node, type Program } from './tree';

/** A run such as `a + b + c` is read in a loop, but still makes a tree as tall as it is long. */
const TALLEST_TREE = 1200;

/** Throws an `ExpressionSyntaxError` for the first mistake. */
export function parse(source: ExpressionSource): Program {
  const parser = new Parser(tokenize(source));
  const body = parseStatements(parser);
  if (parser.next.type !== 'end') throw parser.unexpected('the end of the expression');

  const nodes: Node[] = [];
  const list = (node: Node, height: number): void => {
    if (height > TALLEST_TREE) throw tooDeep(node.span);
    nodes.push(node);
    for (const child of childrenOf(node)) list(child, height + 1);
  };
  list(body, 0);
  return { body, nodes };
}

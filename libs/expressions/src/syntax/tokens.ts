import type { ExpressionSource, Span } from '@drover/language';

import { ExpressionSyntaxError } from './syntax-error';

export interface Token {
  /** Reserved words are symbols, except after a dot. */
  readonly type: 'number' | 'string' | 'name' | 'symbol' | 'end';
  readonly text: string;
  readonly span: Span;
}

const RESERVED = new Set(
  `if else for while var function return break continue new empty size null true false NaN
   and or not eq ne lt le gt ge div mod`.split(/\s+/),
);

const SKIPPED = /\s+|\/\*[^]*?\*\/|(?:\/\/|##).*/y;
const NUMBER = /\d+(?:\.\d+)?(?:[eE][+-]\d)?\w*/y;
const NAME = /[A-Za-z_$][\w$]*/y;
const MEMBER_NAME = /[\w$]+/y;
const SYMBOL = /[=!]==|[=!][=~^$]|[-+*/%&|^<>]=|&&|\|\||->|\.\.|[-+*/%&|^<>=!~?:;,.()[\]{}]/y;

/** The last token is the end. Spans count from the start of the recipe's entry. */
export function tokenize({ text, offset }: ExpressionSource): Token[] {
  const tokens: Token[] = [];
  let at = 0;
  const spanOf = (length: number): Span => ({ start: offset + at, end: offset + at + length });
  const match = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    return pattern.exec(text)?.[0];
  };

  function readString(): string {
    for (let end = at + 1; end < text.length; end += text[end] === '\\' ? 2 : 1) {
      if (text[end] === text[at]) return text.slice(at, end + 1);
    }
    throw new ExpressionSyntaxError('This string has no closing quote.', spanOf(text.length - at));
  }

  function read(): [Token['type'], string] {
    if (text[at] === "'" || text[at] === '"') return ['string', readString()];
    if (text.startsWith('/*', at)) {
      throw new ExpressionSyntaxError('This comment has no closing */.', spanOf(2));
    }
    const isMember = tokens.at(-1)?.text === '.';
    const name = match(isMember ? MEMBER_NAME : NAME);
    if (name) return [!isMember && RESERVED.has(name) ? 'symbol' : 'name', name];
    const number = match(NUMBER);
    if (number) return ['number', number];
    const symbol = match(SYMBOL);
    if (symbol) return ['symbol', symbol];

    const [character] = text.slice(at, at + 2);
    throw new ExpressionSyntaxError(
      `An expression cannot have '${character}' here.`,
      spanOf(character.length),
      "Reach a column with such a name through this.getValue('name').",
    );
  }

  while (at < text.length) {
    const skipped = match(SKIPPED);
    if (skipped) {
      at += skipped.length;
    } else {
      const [type, written] = read();
      tokens.push({ type, text: written, span: spanOf(written.length) });
      at += written.length;
    }
  }
  at = text.trimEnd().length;
  return [...tokens, { type: 'end', text: '', span: spanOf(0) }];
}

export type TokenKind =
  'comment' | 'directive' | 'column' | 'text' | 'number' | 'open' | 'close' | 'word' | 'symbol';

export interface Token {
  readonly kind: TokenKind;
  readonly from: number;
  readonly to: number;
  readonly text: string;
  /** Whether it lies between the braces of `exp:{ }` or `prop:{ }`. */
  readonly isInBraces: boolean;
}

const QUOTED = String.raw`'(?:\\.|[^'\\\n])*'?|"(?:\\.|[^"\\\n])*"?`;

const PATTERNS: readonly (readonly [TokenKind, RegExp])[] = [
  ['comment', /\/\*[^]*?(?:\*\/|$)|(?<!\S)(?:\/\/|--|#).*/y],
  ['open', /(?:exp|prop)\s*:\s*\{|\{/y],
  ['close', /\}/y],
  ['column', new RegExp(String.raw`:(?:${QUOTED}|[\p{L}\p{M}\p{N}_:-]*)`, 'uy')],
  ['text', new RegExp(QUOTED, 'y')],
  ['number', /-?\d[\d.]*|(?:true|false|null)(?![\w-])/y],
  ['word', /[A-Za-z_][\w-]*/y],
  ['symbol', /\S/uy],
];

const PATTERNS_IN_BRACES: typeof PATTERNS = [
  ['comment', /\/\*[^]*?\*\//y],
  ['word', /(?!(?:true|false|null)\b)[A-Za-z_]\w*(?::(?:[A-Za-z]\w*)?)?/y],
  ...PATTERNS.filter(([kind]) => !['comment', 'column', 'word'].includes(kind)),
];

/** Enough of the syntax to colour and complete text that is half written. The server judges it. */
export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  let startsDirective = true;
  for (let from = 0; from < text.length;) {
    const found = matchAt(text, from, depth > 0 ? PATTERNS_IN_BRACES : PATTERNS);
    if (!found) {
      if (text[from++] === '\n' && depth === 0) startsDirective = true;
      continue;
    }

    const kind = startsDirective && found.kind === 'word' ? 'directive' : found.kind;
    if (kind === 'close' && depth > 0) depth--;
    const to = from + found.text.length;
    tokens.push({ kind, from, to, text: found.text, isInBraces: depth > 0 });
    if (kind === 'open' && (depth > 0 || found.text !== '{')) depth++;
    if (kind !== 'comment') startsDirective = found.text === ';' && depth === 0;
    from = to;
  }
  return tokens;
}

/** Whether the text ends inside braces or a comment, so that the next line belongs to it. */
export function endsOpen(text: string): boolean {
  if (/^\s*\/\*/.test(text)) return !text.includes('*/');
  return tokensOf(`${text}\n;`).at(-1)?.isInBraces ?? false;
}

/** Whether a line of the text ends inside quotes. */
export function hasOpenQuote(text: string): boolean {
  const quoted = tokensOf(text).filter((token) => /^:?['"]/.test(token.text));
  return quoted.some((token) => !/^:?(['"])(?:\\.|[^\\])*\1$/.test(token.text));
}

function matchAt(
  text: string,
  position: number,
  patterns: typeof PATTERNS,
): Pick<Token, 'kind' | 'text'> | undefined {
  for (const [kind, pattern] of patterns) {
    pattern.lastIndex = position;
    const match = pattern.exec(text);
    if (match) return { kind, text: match[0] };
  }
  return undefined;
}

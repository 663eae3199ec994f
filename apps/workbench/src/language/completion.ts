import type { Schemas } from '../api/client';
import type { Vocabulary } from '../api/vocabulary';
import { columnArgument, columnInExpression } from './quoting';
import { type Token, tokensOf } from './tokens';

/** Enter after such a name must not swap it for a like one that exists. */
const NEW_NAMES = new Set(['target', 'destination', 'names']);

export interface Choice {
  readonly kind: 'directive' | 'column' | 'function';
  readonly label: string;
  readonly insert: string;
  readonly detail?: string;
}

export interface Choices {
  /** The start of the text that a choice replaces. */
  readonly from: number;
  /** Where the part that is compared with the labels starts. */
  readonly matchFrom: number;
  readonly choices: Choice[];
}

export interface Known {
  readonly vocabulary?: Vocabulary;
  readonly columns: readonly string[];
}

/** What may be written at the end of `before`, which is the text up to the cursor. */
export function choicesAfter(before: string, { vocabulary, columns }: Known): Choices | undefined {
  // A letter in the cursor's place shows what kind of word is being written there.
  const tokens = tokensOf(`${before}x`);
  const { kind, from, text, isInBraces } = tokens[tokens.length - 1];
  const columnChoices = (spell: (name: string) => string): Choice[] =>
    columns.map((name) => ({ kind: 'column', label: name, insert: spell(name) }));

  if (kind === 'directive') return { from, matchFrom: from, choices: directiveChoices(vocabulary) };
  const parameter = isInBraces ? undefined : parameterAfter(tokens.slice(0, -1), vocabulary);
  if (parameter && NEW_NAMES.has(parameter.name)) return undefined;
  if (kind === 'column') {
    const matchFrom = from + (/^:['"]/.test(text) ? 2 : 1);
    return { from, matchFrom, choices: columnChoices(columnArgument) };
  }
  if (kind !== 'word') return undefined;
  if (isInBraces) {
    const braces = tokens.findLast((token) => token.kind === 'open' && !token.isInBraces);
    if (!braces?.text.startsWith('exp') || before[from - 1] === '.') return undefined;
    const choices = [...columnChoices(columnInExpression), ...functionChoices(vocabulary)];
    return { from, matchFrom: from, choices };
  }
  if (!parameter?.type.startsWith('COLUMN_NAME')) return undefined;
  return { from, matchFrom: from, choices: columnChoices(columnArgument) };
}

/** The name of the directive that the end of `before` belongs to. */
export function directiveAt(before: string): string | undefined {
  return tokensOf(before).findLast(({ kind }) => kind === 'directive')?.text;
}

/** The name of the innermost function whose brackets are open at the end of `before`. */
export function functionAt(before: string): string | undefined {
  const open: string[] = [];
  tokensOf(before).forEach(({ text, isInBraces }, index, tokens) => {
    if (isInBraces && text === '(') open.push(tokens[index - 1].text);
    if (isInBraces && text === ')') open.pop();
  });
  return open.at(-1);
}

function directiveChoices(vocabulary?: Vocabulary): Choice[] {
  return Array.from(vocabulary?.directives.values() ?? [], ({ directive, description }) => {
    return {
      kind: 'directive',
      label: directive,
      insert: `${directive} `,
      detail: plain(description),
    };
  });
}

function functionChoices(vocabulary?: Vocabulary): Choice[] {
  return (vocabulary?.functions ?? []).map(({ name, signatures, description }) => {
    const detail = `${signatures[0].slice(signatures[0].indexOf('('))}  ${plain(description)}`;
    return { kind: 'function', label: name, insert: `${name}(`, detail };
  });
}

function parameterAfter(
  before: readonly Token[],
  vocabulary?: Vocabulary,
): Schemas['TokenDto'] | undefined {
  const start = before.findLastIndex(({ kind }) => kind === 'directive');
  if (start < 0) return undefined;
  const written = before
    .slice(start + 1)
    .filter((each) => !each.isInBraces && each.kind !== 'close');
  // An item after a comma goes on with the same argument, and the comma is none.
  const position = written.length - 2 * written.filter(({ text }) => text === ',').length;
  const parameters = vocabulary?.directives.get(before[start].text)?.arguments.tokens;
  return parameters?.at(position);
}

/** A description marks code as Markdown does. */
export function plain(description: string): string {
  return description.replaceAll('`', '');
}

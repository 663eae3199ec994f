import { bindArguments } from './bind-arguments';
import { Cursor } from './cursor';
import { type Diagnostic, SyntaxProblem } from './diagnostic';
import { nextBraceArgument } from './entries';
import { closingQuote, isQuote } from './quoting';
import { type DirectiveName, readDirectiveName } from './read-directive-name';
import { readLegacyToken } from './read-legacy';
import { PRAGMA, readPragma } from './read-pragma';
import { closingBrace, readToken } from './read-token';
import type { Entry, Signature, Statement, Token, Vocabulary } from './syntax';
import { usageOf } from './usage';

export interface ParsedRecipe<Known extends Signature> {
  /** The directives that were written correctly. */
  readonly statements: Statement<Known>[];
  /** The problems, each with the position of the directive that has it. */
  readonly problems: { readonly position: number; readonly diagnostic: Diagnostic }[];
  /** The names in `#pragma load-directives`. */
  readonly loaded: string[];
}

/** A macro that the host left standing as a whole entry. */
const LONE_MACRO = /^(?:\s*\$\{(?:[^{}]|\{[^{}]*\})*\})+\s*(?:;\s*)?$/;

/** Parses every entry, going on after each problem so that all are reported at once. */
export function parseRecipe<Known extends Signature>(
  entries: readonly Entry[],
  vocabulary: Vocabulary<Known>,
): ParsedRecipe<Known> {
  const parser = new RecipeParser(vocabulary);
  for (const entry of entries) {
    if (!LONE_MACRO.test(entry.text)) parser.parseEntry(entry);
  }
  return parser.recipe;
}

class RecipeParser<Known extends Signature> {
  readonly recipe: ParsedRecipe<Known> = { statements: [], problems: [], loaded: [] };
  private directivesSeen = 0;

  constructor(private readonly vocabulary: Vocabulary<Known>) {}

  parseEntry({ text, line }: Entry): void {
    const cursor = new Cursor(text);
    const allowsLegacy = nextBraceArgument(text, 0) < 0;
    while (!cursor.atEnd) {
      const position = this.directivesSeen + 1;
      try {
        this.parseNext(cursor, line, allowsLegacy);
      } catch (problem) {
        if (!(problem instanceof SyntaxProblem)) throw problem;
        this.recipe.problems.push({ position, diagnostic: problem.at(line) });
        this.skipToNextDirective(cursor);
      }
    }
  }

  private parseNext(cursor: Cursor, line: number, allowsLegacy: boolean): void {
    cursor.skipBlanks();
    if (cursor.atEnd || cursor.takeSymbol(';')) return;

    if (cursor.sees(PRAGMA)) this.recipe.loaded.push(...readPragma(cursor));
    else if (cursor.next === '#') cursor.take(/[^\r\n]*/y);
    else this.parseDirective(cursor, line, allowsLegacy);
  }

  private parseDirective(cursor: Cursor, line: number, allowsLegacy: boolean): void {
    const position = ++this.directivesSeen;
    const start = cursor.position;
    const name = readDirectiveName(cursor, this.vocabulary);
    const { directive } = name;
    const nameEnd = cursor.position;

    const tokens = withUsageHint(directive, () => readArguments(cursor, name, allowsLegacy));
    const span = { start, end: tokens.at(-1)?.span.end ?? nameEnd };
    const { first, last } = name.oldName ?? {};
    if (first !== undefined) tokens.unshift({ kind: 'identifier', value: first, span });
    if (last !== undefined && tokens.length > 0)
      tokens.push({ kind: 'boolean', value: last, span });

    const binding = bindArguments(directive, tokens, span);
    for (const problem of binding.problems) {
      this.recipe.problems.push({ position, diagnostic: problem.at(line) });
    }
    if (binding.problems.length > 0) return;
    this.recipe.statements.push({ directive, position, line, span, arguments: binding.arguments });
  }

  /** A semicolon may be part of the broken directive, so a known name must follow it. */
  private skipToNextDirective(cursor: Cursor): void {
    const { text } = cursor;
    while (!cursor.atEnd) {
      const start = cursor.position;
      const name = cursor.take(/;\s*[\w-]+/y)?.replace(/^;\s*/, '');
      cursor.position = start;
      if (name !== undefined && this.vocabulary.find(name)) return;

      if (isQuote(cursor.next)) cursor.position = Math.max(start, closingQuote(text, start));
      else if (cursor.next === '{') cursor.position = closingBrace(text, start + 1);
      cursor.position = cursor.position < 0 ? text.length : cursor.position + 1;
    }
  }
}

function readArguments(
  cursor: Cursor,
  { directive, oldName }: DirectiveName<Signature>,
  allowsLegacy: boolean,
): Token[] {
  const tokens: Token[] = [];
  const marks = allowsLegacy ? (oldName?.legacy ?? directive.legacy ?? []) : [];
  const parameters = directive.parameters.slice(oldName?.first === undefined ? 0 : 1);
  for (const [index, mark] of marks.entries()) {
    const token = readLegacyToken(cursor, mark, parameters[index]);
    if (!token) break;
    tokens.push(token);
  }

  cursor.skipBlanks();
  while (!cursor.atDirectiveEnd) {
    tokens.push(readToken(cursor));
    cursor.skipBlanks();
  }
  return tokens;
}

function withUsageHint(directive: Signature, read: () => Token[]): Token[] {
  try {
    return read();
  } catch (problem) {
    if (!(problem instanceof SyntaxProblem) || problem.hint !== undefined) throw problem;
    const { code, message, span } = problem;
    throw new SyntaxProblem(code, message, span, `Write ${usageOf(directive)}`);
  }
}

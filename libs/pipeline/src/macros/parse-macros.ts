import { excerpt, MacroError } from './macro-error';
import { sedGroupReferences } from './sed-groups';

/** How one property writes its macros. */
export interface MacroSyntax {
  /** A backslash protects the next character, and is removed. */
  readonly escaping?: boolean;
  /** The text is a recipe, where a sed replacement may name a group of its regex as `${name}`. */
  readonly recipe?: boolean;
}

export interface Text {
  readonly text: string;
  /** Its brackets and commas mean nothing to a macro around it. */
  readonly isProtected?: boolean;
  readonly isSecret?: boolean;
}

export interface Macro {
  /** With its `${` and `}`. */
  readonly written: string;
  readonly parts: readonly Part[];
}

export type Part = Text | Macro;

/** What a macro asks for: an argument, or with `parameters` a function. */
export interface Request {
  readonly name: string;
  readonly parameters?: readonly string[];
}

/** Keeps the walks over a macro's parts far from the end of the stack. */
const MOST_OPEN_MACROS = 100;

/** Cuts a text into plain text and macros. Throws a `MacroError` for bad syntax. */
export function parseMacros(text: string, syntax: MacroSyntax): Part[] {
  const groupReferences = syntax.recipe ? sedGroupReferences(text) : undefined;
  const marks = syntax.escaping ? /\\[^]|\$\{|\}/gu : /\$\{|\}/g;
  const open: { start: number; outer: Part[] }[] = [];
  let parts: Part[] = [];
  let taken = 0;

  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    if (groupReferences?.has(mark.index)) marks.lastIndex = text.indexOf('}', mark.index) + 1;
    if (groupReferences?.has(mark.index) || (mark[0] === '}' && open.length === 0)) continue;

    if (mark.index > taken) parts.push({ text: text.slice(taken, mark.index) });
    taken = marks.lastIndex;
    const closed = mark[0] === '}' ? open.pop() : undefined;
    if (closed) {
      closed.outer.push(checked({ written: text.slice(closed.start, taken), parts }));
      parts = closed.outer;
    } else if (mark[0] === '${') {
      if (open.push({ start: mark.index, outer: parts }) > MOST_OPEN_MACROS) {
        throw new MacroError(`Macros are written more than ${MOST_OPEN_MACROS} inside each other.`);
      }
      parts = [];
    } else {
      parts.push({ text: mark[0].slice(1), isProtected: true });
    }
  }

  const unclosed = open.at(-1);
  if (unclosed) {
    const written = excerpt(text.slice(unclosed.start).split(/[\r\n]/, 1)[0]);
    throw new MacroError(`The macro '${written}' has no closing '}'.`);
  }
  if (taken < text.length) parts.push({ text: text.slice(taken) });
  return parts;
}

export function isMacro(part: Part): part is Macro {
  return 'parts' in part;
}

export function joined(texts: readonly Text[]): string {
  return texts.map(({ text }) => text).join('');
}

/** Reads the inside of a macro, once the macros within it are expanded. */
export function readRequest(inside: readonly Text[], written: string): Request {
  const text = joined(inside);
  // The same length as the text, with only the brackets and commas that count.
  const marks = inside
    .map((part) => (part.isProtected ? '_'.repeat(part.text.length) : part.text))
    .join('');
  const refuse = (problem: string): MacroError =>
    new MacroError(
      `The macro '${excerpt(written)}' ${problem}.`,
      'Write ${name} or ${function(first,second)}.',
    );

  const opening = marks.indexOf('(');
  const name = (opening < 0 ? text : text.slice(0, opening)).trim();
  if (name === '') throw refuse('has no name');
  if (opening < 0) return { name };

  const closing = marks.trimEnd().length - 1;
  if (marks[closing] !== ')') throw refuse("does not end with the ')' of its function");

  let start = opening + 1;
  const parameters = marks
    .slice(start, closing)
    .split(',')
    .map(({ length }) => {
      start += length + 1;
      return text.slice(start - length - 1, start - 1);
    });
  const isEmpty = parameters.length === 1 && parameters[0].trim() === '';
  return { name, parameters: isEmpty ? [] : parameters };
}

/** A macro with another inside it has no form until that one is expanded. */
function checked(macro: Macro): Macro {
  const texts = macro.parts.filter((part): part is Text => !isMacro(part));
  if (texts.length === macro.parts.length) readRequest(texts, macro.written);
  return macro;
}

/** Whether a text holds a macro. Throws a `MacroError` for bad syntax, and so checks it. */
export function containsMacro(text: string, syntax: MacroSyntax = {}): boolean {
  return parseMacros(text, syntax).some(isMacro);
}

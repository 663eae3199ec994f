import type { Diagnostic } from './diagnostic';
import type { Entry } from './syntax';

/** Longer lines are shown as a window around the mark. */
const WIDEST_EXCERPT = 160;
const CONTEXT_BEFORE_MARK = 40;

/** The lines of a diagnostic for a terminal: its place, its message, the line with the span marked, its hint. */
export function renderDiagnostic(
  diagnostic: Diagnostic,
  entries: readonly Entry[],
  recipeName: string,
): string[] {
  const { severity, code, message, span, hint } = diagnostic;
  const text = entries.find((entry) => entry.line === diagnostic.line)?.text ?? '';
  const linesBefore = text.slice(0, span.start).split('\n');
  const line = diagnostic.line + linesBefore.length - 1;
  const column = linesBefore[linesBefore.length - 1].length;
  const source = text.split('\n')[linesBefore.length - 1];

  const gutter = ' '.repeat(String(line).length);
  const [excerpt, marks] = markSpan(source, column, span.end - span.start);
  return [
    `${recipeName}:${line}:${column + 1}: ${severity}[${code}]: ${message}`,
    `  ${line} | ${excerpt}`,
    `  ${gutter} | ${marks}`,
    ...(hint === undefined ? [] : [`  ${gutter} = ${hint}`]),
  ];
}

function markSpan(source: string, column: number, length: number): [string, string] {
  const from = source.length > WIDEST_EXCERPT ? Math.max(0, column - CONTEXT_BEFORE_MARK) : 0;
  const excerpt = source.slice(from, from + WIDEST_EXCERPT).replaceAll('\t', ' ');
  const indent = column - from;
  const width = Math.max(1, Math.min(length, excerpt.length - indent));
  return [excerpt, ' '.repeat(indent) + '^'.repeat(width)];
}

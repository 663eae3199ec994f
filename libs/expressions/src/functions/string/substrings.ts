import { ArrayValue } from '@drover/values';

import { defineFunction, type FunctionDefinition, param } from '../../contract';
import { subject } from './parameters';

const open = param.text('open').nullGives(null);
const close = param.text('close').nullGives(null);

function sideOf(
  name: string,
  summary: string,
  cut: (s: string, t: string | null) => string,
  ofSample: string,
): FunctionDefinition {
  return defineFunction({
    name,
    summary,
    parameters: [subject, param.text('t').orNull()],
    returns: 'string',
    call: cut,
    examples: [{ expression: `string:${name}('a/b/c', '/')`, result: ofSample }],
  });
}

function before(s: string, at: number): string {
  return at < 0 ? s : s.slice(0, at);
}

function after(s: string, t: string, at: number): string {
  return at < 0 ? '' : s.slice(at + t.length);
}

function* piecesBetween(s: string, opening: string, closing: string): Generator<string, void> {
  for (let start = s.indexOf(opening); start >= 0;) {
    const end = s.indexOf(closing, start + opening.length);
    if (end < 0) return;
    yield s.slice(start + opening.length, end);
    start = s.indexOf(opening, end + closing.length);
  }
}

export const substrings = [
  defineFunction({
    name: 'substring',
    summary: 'The part from `start` up to `end`. Negatives count from the end; bounds are clamped.',
    parameters: [subject, param.int('start'), param.int('end').optional()],
    returns: 'string',
    call: (s, start, end) => s.slice(start, end),
    examples: [{ expression: "string:substring('walnut', 1, -2)", result: 'aln' }],
  }),
  defineFunction({
    name: 'left',
    summary: 'The first `n` characters, or as many as there are.',
    parameters: [subject, param.int('n')],
    returns: 'string',
    call: (s, n) => s.substring(0, n),
    examples: [{ expression: "string:left('walnut', 3)", result: 'wal' }],
  }),
  defineFunction({
    name: 'right',
    summary: 'The last `n` characters, or as many as there are.',
    parameters: [subject, param.int('n')],
    returns: 'string',
    call: (s, n) => s.substring(s.length - n),
    examples: [{ expression: "string:right('walnut', 3)", result: 'nut' }],
  }),
  defineFunction({
    name: 'mid',
    summary: 'Up to `n` characters from position `at`.',
    parameters: [subject, param.int('at'), param.int('n')],
    returns: 'string',
    call: (s, at, n) => s.substring(at).substring(0, n),
    examples: [{ expression: "string:mid('walnut', 2, 3)", result: 'lnu' }],
  }),
  sideOf(
    'substringBefore',
    'The part before the first `t`; all of `s` if there is none.',
    (s, t) => (t === null ? s : before(s, s.indexOf(t))),
    'a',
  ),
  sideOf(
    'substringBeforeLast',
    'The part before the last `t`; all of `s` if there is none.',
    (s, t) => (t === null ? s : before(s, s.lastIndexOf(t))),
    'a/b',
  ),
  sideOf(
    'substringAfter',
    'The part after the first `t`; empty if there is none.',
    (s, t) => (t === null ? '' : after(s, t, s.indexOf(t))),
    'b/c',
  ),
  sideOf(
    'substringAfterLast',
    'The part after the last `t`; empty if there is none.',
    (s, t) => (t === null ? '' : after(s, t, s.lastIndexOf(t))),
    'c',
  ),
  defineFunction({
    name: 'substringBetween',
    aliases: ['getNestedString'],
    summary: 'The first part between `open` and `close` (by default the same), or null.',
    parameters: [subject, open, close.optional()],
    returns: 'string',
    call: (s, opening, closing = opening) =>
      piecesBetween(s, opening, closing).next().value ?? null,
    examples: [{ expression: "string:substringBetween('f(a) g(b)', '(', ')')", result: 'a' }],
  }),
  defineFunction({
    name: 'substringsBetween',
    summary: 'Every part between `open` and `close`, or null if there is none.',
    parameters: [subject, open, close],
    returns: 'array',
    call(s, opening, closing) {
      if (opening === '' || closing === '') return null;
      const pieces = [...piecesBetween(s, opening, closing)];
      return pieces.length > 0 || s === '' ? new ArrayValue(pieces) : null;
    },
    examples: [
      { expression: "string:substringsBetween('f(a) g(b)', '(', ')')", result: '["a","b"]' },
    ],
  }),
];

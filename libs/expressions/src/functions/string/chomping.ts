import { defineFunction, type FunctionDefinition, param } from '../../contract';
import { escapeJava } from '../escape/backslashes';
import { subject } from './parameters';
import { removeEnd } from './replacing';

const present = param.string('s');

function partOf(
  name: string,
  summary: string,
  cut: (s: string, t: string) => string,
  ofSample: string,
): FunctionDefinition {
  return defineFunction({
    name,
    summary: `${summary} A null fails.`,
    parameters: [present, param.text('t')],
    returns: 'string',
    call: cut,
    examples: [{ expression: `string:${name}('a/b/c', '/')`, result: ofSample }],
  });
}

/** Where the first `t` ends, or 0 if there is none. */
function endOfFirst(s: string, t: string): number {
  const at = s.indexOf(t);
  return at < 0 ? 0 : at + t.length;
}

export const chomping = [
  defineFunction({
    name: 'chomp',
    summary: 'Drops one final `t`; by default an LF, CR or CRLF.',
    parameters: [subject, param.text('t').nullAs('').optional()],
    returns: 'string',
    call: (s, t) => (t === undefined ? s.replace(/\r?\n$|\r$/, '') : removeEnd(s, t)),
    examples: [{ expression: 'string:chomp(line)', input: { line: 'oak\r\n' }, result: 'oak' }],
  }),
  defineFunction({
    name: 'chompLast',
    summary: 'Drops one final `t`; by default an LF. A null fails.',
    parameters: [present, param.text('t').optional()],
    returns: 'string',
    call: (s, t = '\n') => removeEnd(s, t),
    examples: [{ expression: "string:chompLast('a;b;', ';')", result: 'a;b' }],
  }),
  defineFunction({
    name: 'chop',
    summary: 'Drops the last character, or a final CRLF.',
    parameters: [subject],
    returns: 'string',
    call: (s) => s.slice(0, s.endsWith('\r\n') ? -2 : -1),
    examples: [{ expression: "string:chop('oaks')", result: 'oak' }],
  }),
  defineFunction({
    name: 'chopNewline',
    summary: 'Drops a final LF or CRLF. A null fails.',
    parameters: [present],
    returns: 'string',
    call: (s) => s.replace(/\r?\n$/, ''),
    examples: [{ expression: 'string:chopNewline(line)', input: { line: 'oak\n' }, result: 'oak' }],
  }),
  partOf(
    'getChomp',
    'The part from the last `t` on; empty if there is none.',
    (s, t) => (s.includes(t) ? s.slice(s.lastIndexOf(t)) : ''),
    '/c',
  ),
  partOf(
    'prechomp',
    'The part after the first `t`; all of `s` if there is none.',
    (s, t) => s.slice(endOfFirst(s, t)),
    'b/c',
  ),
  partOf(
    'getPrechomp',
    'The part through the first `t`; empty if there is none.',
    (s, t) => s.slice(0, endOfFirst(s, t)),
    'a/',
  ),
  defineFunction({
    name: 'escape',
    summary: 'The same as `escape:escapeJava`.',
    parameters: [subject],
    returns: 'string',
    call: escapeJava,
    examples: [{ expression: "string:escape('é')", result: '\\u00E9' }],
  }),
];

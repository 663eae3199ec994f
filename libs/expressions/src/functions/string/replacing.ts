import { caseKey, ValueError } from '@drover/values';

import { defineFunction, type FunctionDefinition, param } from '../../contract';
import { stringArray, subject } from './parameters';
import { replace, replaceEach, replaceEachRepeatedly } from './replacers';

const sought = param.text('t').nullAs('');
const replacement = param.text('u').orNull();
const pairs = [stringArray('searches').nullAs([]), stringArray('replacements').nullAs([])] as const;
const range = [param.int('start'), param.int('end')] as const;

export function removeEnd(s: string, t: string): string {
  return s.endsWith(t) ? s.slice(0, s.length - t.length) : s;
}

function removal(
  name: string,
  summary: string,
  remove: (s: string, t: string) => string,
  ofSample: string,
): FunctionDefinition {
  return defineFunction({
    name,
    summary,
    parameters: [subject, sought],
    returns: 'string',
    call: remove,
    examples: [{ expression: `string:${name}('x-x-X', 'x')`, result: ofSample }],
  });
}

export const replacing = [
  removal('remove', 'Removes every `t`.', (s, t) => s.replaceAll(t, ''), '--X'),
  removal(
    'removeStart',
    'Removes `t` from the start.',
    (s, t) => (s.startsWith(t) ? s.slice(t.length) : s),
    '-x-X',
  ),
  removal('removeEnd', 'Removes `t` from the end.', removeEnd, 'x-x-X'),
  removal(
    'removeStartIgnoreCase',
    'As `removeStart`, ignoring case.',
    (s, t) => (caseKey(s).startsWith(caseKey(t)) ? s.slice(t.length) : s),
    '-x-X',
  ),
  removal(
    'removeEndIgnoreCase',
    'As `removeEnd`, ignoring case.',
    (s, t) => s.slice(0, removeEnd(caseKey(s), caseKey(t)).length),
    'x-x-',
  ),
  defineFunction({
    name: 'replace',
    summary: 'Replaces every `t`, or the first `max`, with `u`. Neither is a regex.',
    parameters: [subject, sought, replacement, param.int('max').optional()],
    returns: 'string',
    call: replace,
    examples: [{ expression: "string:replace('1.2.3.4', '.', '-', 2)", result: '1-2-3.4' }],
  }),
  defineFunction({
    name: 'replaceOnce',
    summary: 'Replaces the first `t` with `u`.',
    parameters: [subject, sought, replacement],
    returns: 'string',
    call: (s, t, u) => replace(s, t, u, 1),
    examples: [{ expression: "string:replaceOnce('1.2.3', '.', '-')", result: '1-2.3' }],
  }),
  defineFunction({
    name: 'replaceEach',
    summary: 'Replaces each text with its partner, in one pass.',
    parameters: [subject, ...pairs],
    returns: 'string',
    call: replaceEach,
    examples: [{ expression: "string:replaceEach('ab', ['a', 'b'], ['b', 'c'])", result: 'bc' }],
  }),
  defineFunction({
    name: 'replaceEachRepeatedly',
    summary: 'As `replaceEach`, again and again until nothing changes.',
    parameters: [subject, ...pairs],
    returns: 'string',
    call: replaceEachRepeatedly,
    examples: [
      { expression: "string:replaceEachRepeatedly('ab', ['a', 'b'], ['b', 'c'])", result: 'cc' },
      { expression: "string:replaceEachRepeatedly('a', ['a'], ['aa'])", fails: true },
    ],
  }),
  defineFunction({
    name: 'replaceChars',
    summary: 'Replaces characters by their position in `from`, deleting those without a partner.',
    parameters: [subject, param.text('from').nullAs(''), param.text('to').nullAs('')],
    returns: 'string',
    call: (s, from, to) =>
      s.replace(/[^]/g, (unit) => (from.includes(unit) ? to.charAt(from.indexOf(unit)) : unit)),
    examples: [{ expression: "string:replaceChars('1.234,5', ',.', '.')", result: '1234.5' }],
  }),
  defineFunction({
    name: 'overlay',
    summary: 'Puts `t` in place of a range, whose ends are clamped.',
    parameters: [subject, sought, ...range],
    returns: 'string',
    call: (s, t, start, end) =>
      s.substring(0, Math.min(start, end)) + t + s.substring(Math.max(start, end)),
    examples: [{ expression: "string:overlay('12345678', '**', 2, 99)", result: '12**' }],
  }),
  defineFunction({
    name: 'overlayString',
    summary: 'As `overlay`, but fails on null or a position outside the text.',
    parameters: [param.string('s'), param.text('t'), ...range],
    returns: 'string',
    call(s, t, start, end) {
      if (Math.min(start, end) < 0 || Math.max(start, end) > s.length) {
        const message = `The range ${start} to ${end} is outside a text of length ${s.length}.`;
        throw new ValueError(message, { hint: 'string:overlay clamps the range.' });
      }
      return s.slice(0, start) + t + s.slice(end);
    },
    examples: [
      { expression: "string:overlayString('12345678', '**', 2, 6)", result: '12**78' },
      { expression: "string:overlayString('12345678', '**', 2, 99)", fails: true },
    ],
  }),
];

import { lazyModule, ValueError } from '@drover/values';

import { checkLength, defineFunction, gives, overload, param } from '../../contract';

const formatter = lazyModule<typeof import('./format')>('./format', __filename);

const s = param.string('s');
const [a, b] = [param.string('a'), param.string('b')];
const padding = [s, param.int('width'), param.char('pad')] as const;

function join(first: string, second: string): string {
  checkLength(first.length + second.length);
  return first + second;
}

function repeat(text: string, count: number): string {
  if (count < 0) throw new ValueError('The count cannot be negative.');
  checkLength(text.length * count);
  return text.repeat(count);
}

function unquote(text: string): string {
  const isQuoted = text.length > 1 && /^['"]/.test(text) && text.endsWith(text[0]);
  return isQuoted ? text.slice(1, -1) : text;
}

export const texts = [
  defineFunction({
    name: 'concat',
    summary: 'Joins two strings, with a separator if one is given. A null side is skipped.',
    overloads: [
      overload([a.orNull(), b.orNull()], 'string', (first, second) =>
        first === null || second === null ? (first ?? second) : join(first, second),
      ),
      overload(
        [a.nullAs(''), param.string('separator'), b.nullAs('')],
        'string',
        (first, separator, second) => join(first + separator, second),
      ),
    ],
    examples: [
      ...gives("concat('Ana', ' ', 'Lund')", 'Ana Lund'),
      ...gives('concat(null, null)', null),
      ...gives("concat(null, '-', null)", '-'),
    ],
  }),
  defineFunction({
    name: 'format',
    summary: "Fills in a pattern as Java's `String.format` does, without its dates and times.",
    parameters: [param.string('pattern'), param.any('x').orNull().rest()],
    returns: 'string',
    call: (pattern, values) => formatter().javaFormat(pattern, values),
    examples: [
      ...gives("format('%s owes %,.2f', 'Ana', 1234.565)", 'Ana owes 1,234.57'),
      ...gives("format('%05d', 42)", '00042'),
      { expression: "format('%f', 42)", fails: true },
    ],
  }),
  defineFunction({
    name: 'padAtStart',
    summary: 'Adds a character at the start until the string has a width.',
    parameters: padding,
    returns: 'string',
    call: (text, width, pad) => repeat(pad, Math.max(0, width - text.length)) + text,
    examples: gives("padAtStart('42', 5, '0')", '00042'),
  }),
  defineFunction({
    name: 'padAtEnd',
    summary: 'Adds a character at the end until the string has a width.',
    parameters: padding,
    returns: 'string',
    call: (text, width, pad) => text + repeat(pad, Math.max(0, width - text.length)),
    examples: gives("padAtEnd('42', 5, '.')", '42...'),
  }),
  defineFunction({
    name: 'repeat',
    summary: 'The string a number of times.',
    parameters: [s, param.int('count')],
    returns: 'string',
    call: repeat,
    examples: [
      ...gives("repeat('ab', 3)", 'ababab'),
      { expression: "repeat('a', -1)", fails: true },
    ],
  }),
  defineFunction({
    name: 'unquote',
    summary: 'Takes off one matching pair of single or double quotes.',
    parameters: [s.nullGives(null)],
    returns: 'string',
    call: unquote,
    examples: [...gives(`unquote('"gate"')`, 'gate'), ...gives(`unquote('"')`, '"')],
  }),
];

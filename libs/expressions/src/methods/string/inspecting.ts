import { caseKey, Char } from '@drover/values';

import { defineMethod, gives, javaHashCode, param, parameterType } from '../../contract';
import { compareTexts } from '../../java/order';
import { regexOf } from '../../java/regexes';
import { checkIndex } from '../../operators/collections';

const s = param.string('s');
const part = param.string('part');

/** Java also searches for a char, or for a character by its code. */
const sought = parameterType('string', (value) => {
  if (typeof value === 'number') {
    return value >= 0 && value <= 0x10ffff ? String.fromCodePoint(value) : undefined;
  }
  if (value instanceof Char) return value.value;
  return typeof value === 'string' ? value : undefined;
})('part');

export const inspecting = [
  defineMethod({
    name: 'length',
    summary: 'The number of UTF-16 units.',
    parameters: [s],
    returns: 'int',
    call: (text) => text.length,
    examples: gives("'gate'.length()", '4', 'Int'),
  }),
  defineMethod({
    name: 'isEmpty',
    summary: 'Whether the length is 0.',
    parameters: [s],
    returns: 'boolean',
    call: (text) => text === '',
    examples: gives("' '.isEmpty()", 'false'),
  }),
  defineMethod({
    name: 'charAt',
    summary: 'The character at an index, from 0.',
    parameters: [s, param.int('index')],
    returns: 'char',
    call: (text, index) => new Char(text[checkIndex(index, text.length)]),
    examples: [
      ...gives("'hat'.charAt(0) == 'h'", 'true'),
      { expression: "'hat'.charAt(3)", fails: true },
    ],
  }),
  defineMethod({
    name: 'indexOf',
    summary: 'Where a part first occurs, at or after `from`; or -1.',
    parameters: [s, sought, param.int('from').optional()],
    returns: 'int',
    call: (text, wanted, from) => text.indexOf(wanted, from),
    examples: gives("'banana'.indexOf('an', 2)", '3'),
  }),
  defineMethod({
    name: 'lastIndexOf',
    summary: 'Where a part last occurs, at or before `from`; or -1.',
    parameters: [s, sought, param.int('from').optional()],
    returns: 'int',
    call: (text, wanted, from = text.length) => (from < 0 ? -1 : text.lastIndexOf(wanted, from)),
    examples: gives("'banana'.lastIndexOf('an')", '3'),
  }),
  defineMethod({
    name: 'contains',
    summary: 'Whether a part occurs.',
    parameters: [s, part],
    returns: 'boolean',
    call: (text, wanted) => text.includes(wanted),
    examples: gives("'banana'.contains('nan')", 'true'),
  }),
  defineMethod({
    name: 'startsWith',
    summary: 'Whether a part stands at the start, or at the index `at`.',
    parameters: [s, part, param.int('at').optional()],
    returns: 'boolean',
    call: (text, prefix, at = 0) => at >= 0 && at <= text.length && text.startsWith(prefix, at),
    examples: gives("'banana'.startsWith('na', 2)", 'true'),
  }),
  defineMethod({
    name: 'endsWith',
    summary: 'Whether a part stands at the end.',
    parameters: [s, part],
    returns: 'boolean',
    call: (text, suffix) => text.endsWith(suffix),
    examples: gives("'data.csv'.endsWith('.csv')", 'true'),
  }),
  defineMethod({
    name: 'matches',
    summary: 'Whether a Java regex matches the whole string.',
    parameters: [s, param.string('regex')],
    returns: 'boolean',
    call: (text, regex) => regexOf(regex).matches(text),
    examples: gives("'A12'.matches('\\d+')", 'false'),
  }),
  defineMethod({
    name: 'equalsIgnoreCase',
    summary: 'Whether two strings differ only in letter case.',
    parameters: [s, param.string('other').nullGives(false)],
    returns: 'boolean',
    call: (text, other) => caseKey(text) === caseKey(other),
    examples: gives("'Oslo'.equalsIgnoreCase('OSLO')", 'true'),
  }),
  defineMethod({
    name: 'compareToIgnoreCase',
    summary: 'As `compareTo`, without regard to letter case.',
    parameters: [s, param.string('other')],
    returns: 'int',
    call: (text, other) => compareTexts(caseKey(text), caseKey(other)),
    examples: gives("'apple'.compareToIgnoreCase('BEAN')", '-1'),
  }),
  defineMethod({
    name: 'hashCode',
    summary: "Java's hash code of the string.",
    parameters: [s],
    returns: 'int',
    call: javaHashCode,
    examples: gives("'hello'.hashCode()", '99162322'),
  }),
];

import { ArrayValue, Char, javaTrim, lazyModule, ValueError } from '@drover/values';

import { checkLength, defineMethod, gives, param } from '../../contract';
import { regexOf } from '../../java/regexes';

const charsets = lazyModule<typeof import('./charset-library')>('./charset-library', __filename);

const s = param.string('s');
const regex = param.string('regex');
const replacement = param.string('replacement');

function substring(text: string, start: number, end = text.length): string {
  if (start >= 0 && start <= end && end <= text.length) return text.slice(start, end);
  const message = `The range ${start} to ${end} does not fit a length of ${text.length}.`;
  throw new ValueError(message, { hint: 'string:substring cuts a range down to what is there.' });
}

function checked(text: string): string {
  checkLength(text.length);
  return text;
}

export const transforming = [
  defineMethod({
    name: 'trim',
    summary: 'Cuts spaces and control characters from both ends.',
    parameters: [s],
    returns: 'string',
    call: javaTrim,
    examples: gives("'  gate '.trim()", 'gate'),
  }),
  defineMethod({
    name: 'toUpperCase',
    summary: 'The string in capitals.',
    parameters: [s],
    returns: 'string',
    call: (text) => text.toUpperCase(),
    examples: gives("'Straße'.toUpperCase()", 'STRASSE'),
  }),
  defineMethod({
    name: 'toLowerCase',
    summary: 'The string in small letters.',
    parameters: [s],
    returns: 'string',
    call: (text) => text.toLowerCase(),
    examples: gives("'OSLO'.toLowerCase()", 'oslo'),
  }),
  defineMethod({
    name: 'substring',
    summary: 'The part from `start` up to, but without, `end`. A range that does not fit fails.',
    parameters: [s, param.int('start'), param.int('end').optional()],
    returns: 'string',
    call: substring,
    examples: [
      ...gives("'2024-06-07'.substring(5, 7)", '06'),
      { expression: "'ab'.substring(0, 5)", fails: true },
    ],
  }),
  defineMethod({
    name: 'concat',
    summary: 'The string with another after it.',
    parameters: [s, param.string('other')],
    returns: 'string',
    call: (text, other) => checked(text + other),
    examples: gives("'north'.concat('east')", 'northeast'),
  }),
  defineMethod({
    name: 'replace',
    summary: 'Replaces every occurrence of a part, taken literally.',
    parameters: [s, param.text('part'), param.text('replacement')],
    returns: 'string',
    call: (text, part, other) => checked(text.replaceAll(part, () => other)),
    examples: gives("'1.2.3'.replace('.', '-')", '1-2-3'),
  }),
  defineMethod({
    name: 'replaceAll',
    summary: 'Replaces every match of a Java regex. `$1` in the replacement is its first group.',
    parameters: [s, regex, replacement],
    returns: 'string',
    call: (text, pattern, other) => checked(regexOf(pattern).replaceAll(text, other)),
    examples: gives("'a1b22'.replaceAll('(\\d+)', '<$1>')", 'a<1>b<22>'),
  }),
  defineMethod({
    name: 'replaceFirst',
    summary: 'Replaces the first match of a Java regex.',
    parameters: [s, regex, replacement],
    returns: 'string',
    call: (text, pattern, other) => checked(regexOf(pattern).replaceFirst(text, other)),
    examples: gives("'a1b22'.replaceFirst('\\d+', '#')", 'a#b22'),
  }),
  defineMethod({
    name: 'split',
    summary: 'Cuts at a Java regex. Without a limit, empty pieces at the end are dropped.',
    parameters: [s, regex, param.int('limit').optional()],
    returns: 'array',
    call: (text, pattern, limit) => new ArrayValue(regexOf(pattern).split(text, limit)),
    examples: [
      ...gives("'a,b,,'.split(',').size()", '2'),
      ...gives("'a,b,c'.split(',', 2)[1]", 'b,c'),
    ],
  }),
  defineMethod({
    name: 'toCharArray',
    summary: 'An array of the characters.',
    parameters: [s],
    returns: 'array',
    call: (text) => new ArrayValue(text.split('').map((unit) => new Char(unit))),
    examples: gives("'abc'.toCharArray()[2]", 'c'),
  }),
  defineMethod({
    name: 'getBytes',
    summary: 'The string as bytes, in UTF-8 by default.',
    parameters: [s, param.string('charset').optional()],
    returns: 'bytes',
    call: (text, charset = 'UTF-8') => charsets().charsetNamed(charset).encode(text),
    examples: [
      ...gives("size('é'.getBytes())", '2'),
      ...gives("size('é'.getBytes('ISO-8859-1'))", '1'),
    ],
  }),
];

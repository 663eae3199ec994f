import { isJavaWhitespace } from '@drover/values';

import { defineFunction, type FunctionDefinition, param } from '../../contract';

type Samples = readonly [passes: string, fails: string];

function check(
  name: string,
  summary: string,
  test: (s: string | null) => boolean,
  [passes, fails]: Samples,
): FunctionDefinition {
  return defineFunction({
    name,
    summary,
    parameters: [param.string('s').orNull()],
    returns: 'boolean',
    call: test,
    examples: [
      { expression: `string:${name}('${passes}')`, result: 'true' },
      { expression: `string:${name}('${fails}')`, result: 'false' },
    ],
  });
}

/** Java tests each UTF-16 unit, so a character beyond U+FFFF never qualifies. */
function allMatch(pattern: RegExp): (s: string | null) => boolean {
  return (s) => s !== null && pattern.test(s) && !/[\u{10000}-\u{10ffff}]/u.test(s);
}

export function isBlank(s: string | null): boolean {
  for (const character of s ?? '') {
    if (!isJavaWhitespace(character)) return false;
  }
  return true;
}

function only(name: string, kinds: string, pattern: RegExp, samples: Samples): FunctionDefinition {
  const ofEmpty = pattern.test('') ? 'true' : 'false';
  const summary = `Whether there are only ${kinds}; ${ofEmpty} for empty text, false for null.`;
  return check(name, summary, allMatch(pattern), samples);
}

export const checks = [
  check('isEmpty', 'Whether it is null or empty.', (s) => !s, ['', ' ']),
  check('isNotEmpty', 'Whether it has any character.', Boolean, [' ', '']),
  check('isBlank', 'Whether it is null, empty or only whitespace.', isBlank, [' ', 'a']),
  check('isNotBlank', 'Whether it has anything but whitespace.', (s) => !isBlank(s), ['a', ' ']),
  check(
    'isWhitespace',
    'Whether there is only whitespace; true for empty text, false for null.',
    (s) => s !== null && isBlank(s),
    [' ', 'a'],
  ),
  only('isAlpha', 'letters', /^\p{L}*$/u, ['Zoë', 'a b']),
  only('isAlphaSpace', 'letters and spaces', /^[\p{L} ]*$/u, ['a b', 'a1']),
  only('isAlphanumeric', 'letters and digits', /^[\p{L}\p{Nd}]*$/u, ['a1', 'a 1']),
  only('isAlphanumericSpace', 'letters, digits and spaces', /^[\p{L}\p{Nd} ]*$/u, ['a 1', 'a-1']),
  only('isNumeric', 'digits', /^\p{Nd}*$/u, ['007', '-1.5']),
  only('isNumericSpace', 'digits and spaces', /^[\p{Nd} ]*$/u, ['1 000', '1,000']),
  only('isAsciiPrintable', 'printable ASCII characters', /^[ -~]*$/, ['a-1', 'Zoë']),
  only('isAllLowerCase', 'lower-case letters', /^\p{Lowercase}+$/u, ['abc', 'ab c']),
  only('isAllUpperCase', 'capital letters', /^\p{Uppercase}+$/u, ['ABC', 'AB1']),
  defineFunction({
    name: 'length',
    summary: 'The number of UTF-16 units; 0 for null.',
    parameters: [param.string('s').nullGives(0)],
    returns: 'int',
    call: (s) => s.length,
    examples: [
      { expression: "string:length('oak')", result: '3' },
      { expression: 'string:length(5)', fails: true },
    ],
  }),
];

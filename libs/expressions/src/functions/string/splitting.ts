import { ArrayValue, isJavaWhitespace } from '@drover/values';

import { defineFunction, overload, type Overload, param } from '../../contract';
import { isOneOf, subject } from './parameters';
import { splitAtAny, splitAtWhole, splitByCategory } from './splitters';

const max = param.int('max').optional();

function atCharacters(keepsEmpty: boolean): Overload {
  const parameters = [subject, param.text('chars').orNull().optional(), max] as const;
  return overload(parameters, 'array', (s, chars, most) => {
    return new ArrayValue(splitAtAny(s, isOneOf(chars), { most, keepsEmpty }));
  });
}

function atSeparator(keepsEmpty: boolean): Overload {
  return overload([subject, param.text('t').nullAs(''), max], 'array', (s, t, most) => {
    const options = { most, keepsEmpty };
    return new ArrayValue(
      t === '' ? splitAtAny(s, isJavaWhitespace, options) : splitAtWhole(s, t, options),
    );
  });
}

export const splitting = [
  defineFunction({
    name: 'split',
    summary:
      'Cuts at whitespace, or any of `chars`, without empty pieces. Piece `max` is the rest.',
    overloads: [atCharacters(false)],
    examples: [
      { expression: "string:split(' red  oak ')", result: '["red","oak"]' },
      { expression: "string:split('a,;b,c', ',;', 2)", result: '["a","b,c"]' },
    ],
  }),
  defineFunction({
    name: 'splitPreserveAllTokens',
    summary: 'As `split`, but keeps empty pieces.',
    overloads: [atCharacters(true)],
    examples: [
      { expression: "string:splitPreserveAllTokens('a,,b,', ',')", result: '["a","","b",""]' },
    ],
  }),
  defineFunction({
    name: 'splitByWholeSeparator',
    summary: 'Cuts at the text `t`. Only the last piece can be empty.',
    overloads: [atSeparator(false)],
    examples: [
      { expression: "string:splitByWholeSeparator('a::::b:c', '::')", result: '["a","b:c"]' },
    ],
  }),
  defineFunction({
    name: 'splitByWholeSeparatorPreserveAllTokens',
    summary: 'As `splitByWholeSeparator`, but keeps empty pieces.',
    overloads: [atSeparator(true)],
    examples: [
      {
        expression: "string:splitByWholeSeparatorPreserveAllTokens('a::::b', '::')",
        result: '["a","","b"]',
      },
    ],
  }),
  defineFunction({
    name: 'splitByCharacterType',
    summary: 'Cuts into runs of one Unicode category.',
    parameters: [subject],
    returns: 'array',
    call: (s) => new ArrayValue(splitByCategory(s, false)),
    examples: [{ expression: "string:splitByCharacterType('AB12cd')", result: '["AB","12","cd"]' }],
  }),
  defineFunction({
    name: 'splitByCharacterTypeCamelCase',
    summary: 'As `splitByCharacterType`, but a capital before lower case starts the next piece.',
    parameters: [subject],
    returns: 'array',
    call: (s) => new ArrayValue(splitByCategory(s, true)),
    examples: [
      {
        expression: "string:splitByCharacterTypeCamelCase('toXMLFile')",
        result: '["to","XML","File"]',
      },
    ],
  }),
];

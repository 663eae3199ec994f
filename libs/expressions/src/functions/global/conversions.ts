import { Double, Float } from '@drover/values';
import { parseJavaDouble, parseJavaFloat } from '@drover/values/convert/parse-floating';
import { parseJavaInt, parseJavaLong } from '@drover/values/convert/parse-integer';
import { utf8Bytes } from '@drover/values/convert/utf8';

import { defineFunction, gives, param } from '../../contract';

const s = param.string('s');

export const conversions = [
  defineFunction({
    name: 'toInteger',
    summary: 'Reads an int from a sign and digits, with no spaces.',
    parameters: [s],
    returns: 'int',
    call: parseJavaInt,
    examples: [
      ...gives("toInteger('-042')", '-42', 'Int'),
      { expression: "toInteger('4.0')", fails: true },
    ],
  }),
  defineFunction({
    name: 'toLong',
    summary: 'Reads a long from a sign and digits, with no spaces.',
    parameters: [s],
    returns: 'long',
    call: parseJavaLong,
    examples: gives("toLong('5000000000')", '5000000000', 'Long'),
  }),
  defineFunction({
    name: 'toDouble',
    summary: 'Reads a double. Spaces around it are ignored.',
    parameters: [s],
    returns: 'double',
    call: (text) => new Double(parseJavaDouble(text)),
    examples: [
      ...gives("toDouble(' 1e3 ')", '1000.0', 'Double'),
      { expression: 'toDouble(3)', fails: true },
    ],
  }),
  defineFunction({
    name: 'toFloat',
    summary: 'Reads a float. Spaces around it are ignored.',
    parameters: [s],
    returns: 'float',
    call: (text) => new Float(parseJavaFloat(text)),
    examples: gives("toFloat('2.5')", '2.5', 'Float'),
  }),
  defineFunction({
    name: 'toBytes',
    summary: 'The string as UTF-8 bytes.',
    parameters: [s],
    returns: 'bytes',
    call: utf8Bytes,
    examples: gives("size(toBytes('né'))", '3'),
  }),
];

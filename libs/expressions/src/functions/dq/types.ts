import { javaTrim, lazyModule } from '@drover/values';

import { defineFunction, param } from '../../contract';
import { isTime } from '../date/shapes';
import { textCheck } from './text-check';

const dates = lazyModule<typeof import('./strict-date')>('./strict-date', __filename);

const INTEGER = /^[+-]?\d+$/;
const BOOLEAN = /^(?:true|false)$/i;
const MANTISSAS = [
  String.raw`\d+(?:[.,]\d+)?`,
  String.raw`\d{1,3}(?:,\d{3})+(?:\.\d+)?`,
  String.raw`\d{1,3}(?:\.\d{3})+(?:,\d+)?`,
  String.raw`\d{1,3}(?:[ \u00a0\u2007\u202f]\d{3})+(?:,\d+)?`,
];
const NUMBER = new RegExp(String.raw`^[+-]?(?:${MANTISSAS.join('|')})(?: ?[eE][+-]?\d+)?$`);

export const types = [
  textCheck(
    'isInteger',
    'Whether it is a sign and digits, of any length.',
    (s) => INTEGER.test(s),
    ['-007', '7.0'],
  ),
  textCheck('isBoolean', 'Whether it is `true` or `false`, in any case.', (s) => BOOLEAN.test(s), [
    'TRUE',
    'yes',
  ]),
  {
    ...textCheck(
      'isNumber',
      'Whether it is a number, with a decimal point or comma, and maybe grouped in threes.',
      (s) => NUMBER.test(s),
      ['1.234,5', '.5'],
    ),
    aliases: ['isDouble'],
  },
  textCheck('isTime', 'The same as `date:isTime`.', isTime, ['17:05:09', '24:00']),
  defineFunction({
    name: 'isDate',
    summary:
      'Whether the trimmed text is a real date in the pattern, which is `M/d/yy` by default.',
    parameters: [param.string('s').nullGives(false), param.string('pattern').nullAs('').optional()],
    returns: 'boolean',
    call: (s, pattern = '') =>
      dates().isStrictDate(javaTrim(s), pattern === '' ? 'M/d/yy' : pattern),
    examples: [
      { expression: "dq:isDate('2024-2-29', 'yyyy-MM-dd')", result: 'true' },
      { expression: "dq:isDate('2023-02-29', 'yyyy-MM-dd')", result: 'false' },
      { expression: "dq:isDate('2024-02-29')", result: 'false' },
    ],
  }),
];

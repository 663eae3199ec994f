import { doubleText, javaTrim, ValueError } from '@drover/values';

import { defineFunction, param } from '../../contract';
import { textCheck } from './text-check';

function isInRange(n: number, low: number, high: number): boolean {
  if (low <= high) return low <= n && n <= high;
  throw new ValueError(`The range from ${doubleText(low)} to ${doubleText(high)} holds nothing.`);
}

export const rows = [
  defineFunction({
    name: 'columns',
    summary: 'How many columns the row has.',
    parameters: [param.row('row')],
    returns: 'int',
    call: (row) => row.width,
    examples: [{ expression: 'dq:columns(this)', input: { id: 7, name: null }, result: '2' }],
  }),
  defineFunction({
    name: 'hascolumn',
    summary: 'Whether the row has the column, in any letter case.',
    parameters: [param.row('row'), param.string('name').nullGives(false)],
    returns: 'boolean',
    call: (row, name) => row.has(name),
    examples: [{ expression: "dq:hascolumn(this, 'ID')", input: { id: null }, result: 'true' }],
  }),
  defineFunction({
    name: 'strlen',
    summary: 'The length of the text; 0 for null.',
    parameters: [param.string('s').nullGives(0)],
    returns: 'int',
    call: (s) => s.length,
    examples: [{ expression: "dq:strlen('oak')", result: '3' }],
  }),
  defineFunction({
    name: 'isnull',
    summary: 'Whether the value is null.',
    parameters: [param.any('x').orNull()],
    returns: 'boolean',
    call: (x) => x === null,
    examples: [{ expression: 'dq:isnull(null)', result: 'true' }],
  }),
  textCheck('isempty', 'Whether it is empty text; false for null.', (s) => s === '', ['', ' ']),
  defineFunction({
    name: 'isEmpty',
    summary: 'Whether it is null, or nothing is left after trimming.',
    parameters: [param.string('s').nullGives(true)],
    returns: 'boolean',
    call: (s) => javaTrim(s) === '',
    examples: [{ expression: "dq:isEmpty(' ')", result: 'true' }],
  }),
  defineFunction({
    name: 'inrange',
    summary: 'Whether a number lies from `low` to `high`, both included. A null fails.',
    parameters: [param.double('n'), param.double('low'), param.double('high')],
    returns: 'boolean',
    call: isInRange,
    examples: [
      { expression: 'dq:inrange(10, 0, 10)', result: 'true' },
      { expression: 'dq:inrange(5, 10, 0)', fails: true },
    ],
  }),
];

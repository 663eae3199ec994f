import type { Row, ShapeColumn } from '@drover/engine';
import { caseKey } from '@drover/values';

import { defineMethod, overload, param } from '../../contract';
import { checkIndex } from '../../operators/collections';

const row = param.row('this');
const name = param.string('name');
const index = param.int('index');
const input = { id: 7, 'unit price': 2.5 };

function columnAt({ shape: { columns } }: Row, position: number): ShapeColumn {
  return columns[checkIndex(position, columns.length)];
}

export const title = 'The row, `this`';

export const methods = [
  defineMethod({
    name: 'width',
    aliases: ['length'],
    summary: 'The number of columns.',
    parameters: [row],
    returns: 'int',
    call: ({ width }) => width,
    examples: [{ expression: 'this.width()', input, result: '2' }],
  }),
  defineMethod({
    name: 'getValue',
    summary: "A column's value, by its name in any letter case or by its index. Null if absent.",
    overloads: [
      overload([row, name], 'any', (cells, column) => cells.get(column) ?? null),
      overload([row, index], 'any', (cells, at) => cells.valueIn(columnAt(cells, at).slot)),
    ],
    examples: [
      { expression: "this.getValue('Unit Price')", input, result: '2.5' },
      { expression: 'this.getValue(0)', input, result: '7' },
    ],
  }),
  defineMethod({
    name: 'find',
    summary: 'The index of a column, or -1.',
    parameters: [row, name.nullGives(-1)],
    returns: 'int',
    call: ({ shape }, column) => shape.positionOf(caseKey(column)),
    examples: [{ expression: "this.find('total')", input, result: '-1' }],
  }),
  defineMethod({
    name: 'getColumn',
    summary: 'The name of the column at an index.',
    parameters: [row, index],
    returns: 'string',
    call: (cells, at) => columnAt(cells, at).name,
    examples: [{ expression: 'this.getColumn(1)', input, result: 'unit price' }],
  }),
];

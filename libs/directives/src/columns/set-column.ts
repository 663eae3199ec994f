import { arg, defineDirective } from '@drover/engine';
import { compileExpression, traceExpression } from '@drover/expressions';

export const setColumn = defineDirective({
  name: 'set-column',
  summary: 'Sets a column to the result of an expression.',
  details: [
    'A column of that name, in any letter case, is overwritten in place. Otherwise one is appended.',
    'In the expression, a column that the row lacks is null. `+` joins text if either side is text, so convert numbers first.',
  ],
  args: {
    column: arg.target('The column to set.'),
    expression: arg.expression('Its new value, of any type.'),
  },
  legacy: ['column', 'expression'],
  examples: [
    {
      title: 'appends a computed column',
      recipe: 'set-column :total exp:{quantity * price}',
      input: [{ quantity: 3, price: 2.5 }],
      output: [{ quantity: '3', price: '2.5', total: '7.5' }],
      types: { total: 'Double' },
    },
    {
      title: 'overwrites a column, and guards against null',
      recipe: "set-column :name exp:{name.toUpperCase() ?: 'UNKNOWN'}",
      input: [{ name: 'Ana' }, { name: null }],
      output: [{ name: 'ANA' }, { name: 'UNKNOWN' }],
    },
    {
      title: 'fails on arithmetic with null',
      recipe: 'set-column :next exp:{age + 1}',
      input: [{ age: null }],
      error: 'invalid-operand',
    },
    {
      title: 'refuses a syntax error before any row is read',
      recipe: 'set-column :total exp:{quantity *}',
      error: 'invalid-expression',
    },
  ],
  lineage: ({ column, expression }, columns) =>
    columns.set(column, traceExpression(expression, columns)),
  compile({ column, expression }, context) {
    const evaluate = compileExpression(expression, context, 'expression');
    return (row) => row.set(column, evaluate(row));
  },
});

import { arg, defineDirective } from '@drover/engine';
import { compileExpression, traceExpression } from '@drover/expressions';

export const setVariable = defineDirective({
  name: 'set-variable',
  summary: 'Stores the result of an expression in a variable.',
  details: [
    'A variable is not a column. It is null until it is set, and it hides a column of the same name in expressions.',
    'It lasts from row to row, except in a pipeline, which clears it before each record.',
  ],
  args: {
    variable: arg.identifier('Its name, in which letter case matters.'),
    expression: arg.expression('Its new value, of any type.'),
  },
  legacy: ['token', 'expression'],
  examples: [
    {
      title: 'keeps a running total',
      recipe: ['set-variable sum exp:{(sum ?: 0) + amount}', 'set-column :total exp:{sum}'],
      input: [{ amount: 5 }, { amount: 7 }],
      output: [
        { amount: '5', total: '5' },
        { amount: '7', total: '12' },
      ],
    },
  ],
  lineage: ({ variable, expression }, columns) =>
    columns.assign(variable, traceExpression(expression, columns)),
  compile({ variable, expression }, context) {
    const evaluate = compileExpression(expression, context, 'expression');
    const target = context.assignVariable(variable, 'run');
    return (row) => {
      target.value = evaluate(row);
    };
  },
});

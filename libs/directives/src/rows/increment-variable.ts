import { arg, defineDirective } from '@drover/engine';
import { compileCondition, traceExpression } from '@drover/expressions';
import { fitsLong } from '@drover/values';

import { CONDITION_RULES } from './support/conditions';
import { increment } from './support/increment';

export const incrementVariable = defineDirective({
  name: 'increment-variable',
  summary: 'Adds to a variable for each row that meets a condition.',
  details: [
    'The variable is a `Long` that starts from 0. It is null until the first such row.',
    CONDITION_RULES,
  ],
  args: {
    variable: arg.identifier('Its name, in which letter case matters.'),
    amount: arg.integer('The whole number to add, which may be negative.'),
    condition: arg.expression('Which rows count.'),
  },
  legacy: ['token', 'token', 'expression'],
  examples: [
    {
      title: 'numbers the rows',
      recipe: ['increment-variable count 1 exp:{true}', 'set-column :number exp:{count}'],
      input: [{ name: 'Ana' }, { name: 'Bo' }],
      output: [
        { name: 'Ana', number: '1' },
        { name: 'Bo', number: '2' },
      ],
      types: { number: 'Long' },
    },
  ],
  lineage: ({ variable, condition }, columns) =>
    columns.assign(variable, traceExpression(condition, columns)),
  compile({ variable, amount, condition }, context) {
    if (!Number.isFinite(amount) || !fitsLong(BigInt(amount))) {
      throw context.invalid('amount', 'The amount does not fit a long.');
    }
    const step = BigInt(amount);
    const holds = compileCondition(condition, context, 'condition');
    const target = context.assignVariable(variable, 'run');
    return (row) => {
      if (holds(row)) increment(target, step);
    };
  },
});

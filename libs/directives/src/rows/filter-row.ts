import { arg, defineDirective, REMOVE } from '@drover/engine';
import { compileCondition, traceExpression } from '@drover/expressions';

import { CONDITION_RULES } from './support/conditions';

export const filterRow = defineDirective({
  name: 'filter-row',
  summary: 'Removes the rows for which a condition is true, or those for which it is false.',
  details: [CONDITION_RULES],
  args: {
    condition: arg.expression('The test for each row.'),
    when: arg.boolean('The result that removes a row. The default is true.').orElse(true),
  },
  examples: [
    {
      title: 'removes the rows that match',
      recipe: 'filter-row exp:{age < 18}',
      input: [{ age: 12 }, { age: 40 }],
      output: [{ age: '40' }],
    },
    {
      title: 'keeps only the rows that match',
      recipe: "filter-row exp:{state =~ ['CA', 'OR']} false",
      input: [{ state: 'CA' }, { state: 'NY' }],
      output: [{ state: 'CA' }],
    },
    {
      title: 'fails when the condition gives a number',
      recipe: 'filter-row exp:{age}',
      input: [{ age: 12 }],
      error: 'invalid-condition',
    },
  ],
  lineage: ({ condition }, columns) => columns.read(traceExpression(condition, columns)),
  compile({ condition, when }, context) {
    const holds = compileCondition(condition, context, 'condition');
    return (row) => (holds(row) === when ? REMOVE : undefined);
  },
});

import { arg, defineDirective } from '@drover/engine';
import { compileCondition, traceExpression } from '@drover/expressions';
import { ValueError } from '@drover/values';

import { CONDITION_RULES } from './support/conditions';

export const fail = defineDirective({
  name: 'fail',
  summary: 'Fails the run at the first row for which a condition is true.',
  details: [CONDITION_RULES],
  args: { condition: arg.expression('What no row may meet.') },
  legacy: ['expression'],
  examples: [
    {
      title: 'lets good rows pass',
      recipe: 'fail exp:{price < 0}',
      input: [{ price: 3 }],
      output: [{ price: '3' }],
    },
    {
      title: 'stops at a bad row',
      recipe: 'fail exp:{price < 0}',
      input: [{ price: 3 }, { price: -1 }],
      error: 'condition-met',
    },
  ],
  lineage: ({ condition }, columns) => columns.read(traceExpression(condition, columns)),
  compile({ condition }, context) {
    const holds = compileCondition(condition, context, 'condition');
    return (row) => {
      if (!holds(row)) return;
      const hint = 'To set such rows aside and go on, use send-to-error.';
      const message = `The condition ${condition.text.trim()} is true.`;
      throw new ValueError(message, { code: 'condition-met', hint });
    };
  },
});

import { defineDirective } from '@drover/engine';
import { traceExpression } from '@drover/expressions';

import { CONDITION_RULES } from './support/conditions';
import { compileErrorCheck, errorCheckArguments } from './support/error-checks';
import { increment } from './support/increment';

export const sendToErrorAndContinue = defineDirective({
  name: 'send-to-error-and-continue',
  summary: 'Rejects the rows for which a condition is true, and counts the checks on each row.',
  details: [
    'Despite the name, a rejected row does not continue: it leaves with code 1, as in Wrangler.',
    'The variable `dq_total` is the number of these checks that the input row has reached, and `dq_failure` the number that failed, which is 0 for a row that remains.',
    CONDITION_RULES,
  ],
  args: errorCheckArguments,
  examples: [
    {
      title: 'counts the checks that a row has passed',
      recipe: [
        "send-to-error-and-continue exp:{age < 0} 'Negative age'",
        "send-to-error-and-continue exp:{age > 130} 'Nobody is that old'",
        'set-column :checks exp:{dq_total}',
      ],
      input: [{ age: 400 }, { age: 40 }],
      output: [{ age: '40', checks: '2' }],
      types: { checks: 'Long' },
      rejected: [1],
    },
  ],
  lineage({ condition }, columns) {
    columns.read(traceExpression(condition, columns));
    columns.assign('dq_total', []);
    columns.assign('dq_failure', []);
  },
  compile(args, context) {
    const check = compileErrorCheck(args, context);
    const total = context.assignVariable('dq_total', 'row');
    const failures = context.assignVariable('dq_failure', 'row');
    return (row) => {
      increment(total, 1n);
      const rejection = check(row);
      increment(failures, rejection ? 1n : 0n);
      return rejection;
    };
  },
});

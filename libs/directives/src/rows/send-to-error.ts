import { defineDirective } from '@drover/engine';
import { traceExpression } from '@drover/expressions';

import { CONDITION_RULES } from './support/conditions';
import { compileErrorCheck, errorCheckArguments } from './support/error-checks';

export const sendToError = defineDirective({
  name: 'send-to-error',
  summary: 'Rejects the rows for which a condition is true.',
  details: ['A row goes to the error list with code 1, as edited so far.', CONDITION_RULES],
  args: errorCheckArguments,
  legacy: ['expression'],
  examples: [
    {
      title: 'sets bad rows aside, and counts them',
      recipe: "send-to-error exp:{age > 130} too_old 'Nobody is that old'",
      input: [{ age: 40 }, { age: 400 }],
      output: [{ age: '40' }],
      rejected: [1],
    },
  ],
  lineage: ({ condition }, columns) => columns.read(traceExpression(condition, columns)),
  compile: (args, context) => compileErrorCheck(args, context, ', directive: send-to-error'),
});

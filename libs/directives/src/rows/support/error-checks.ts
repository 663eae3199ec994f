import { arg, reject, type Rejection, type Row, type StepContext } from '@drover/engine';
import { compileCondition } from '@drover/expressions';
import type { ExpressionSource } from '@drover/language';

const ERROR_CODE = 1;

export const errorCheckArguments = {
  condition: arg.expression('What makes a row an error.'),
  metric: arg.identifier('A counter to raise for each such row.').optional(),
  message: arg.text("The error's message. The default is the condition.").optional(),
};

interface ErrorCheck {
  readonly condition: ExpressionSource;
  readonly metric: string | undefined;
  readonly message: string | undefined;
}

/** `origin` follows the code in the message, where Wrangler names the directive. */
export function compileErrorCheck(
  { condition, metric, message = condition.text.trim() }: ErrorCheck,
  context: StepContext<keyof ErrorCheck>,
  origin = '',
): (row: Row) => Rejection | undefined {
  const holds = compileCondition(condition, context, 'condition');
  const rejection = reject(ERROR_CODE, `${message} (ecode: ${ERROR_CODE}${origin})`);
  return (row) => {
    if (!holds(row)) return undefined;
    if (metric !== undefined) context.count(metric);
    return rejection;
  };
}

import { didYouMean } from '@drover/language';
import { describeValue, ValueError } from '@drover/values';

import type { Row } from '../rows/row';
import type { CompiledStep } from './compiled-step';
import { describeInputLine, type RecipeDiagnostic } from './recipe-error';

/** Describes an error from a step: the directive, the line of input, the column and the value. */
export function describeStepFailure(
  error: unknown,
  { statement, columnsRead }: CompiledStep,
  row: Row,
  file: string | undefined,
): RecipeDiagnostic {
  const { message, details } = asValueError(error);
  const column = details.column ?? (columnsRead.length === 1 ? columnsRead[0].name : undefined);
  const cell = column === undefined ? undefined : row.get(column);
  const value = cell === undefined ? undefined : describeValue(cell);

  const parts = [
    `${statement.directive.name} (step ${statement.position}) failed`,
    ` on ${describeInputLine(file, row.line)}`,
    column === undefined ? '' : `, column '${column}'`,
    value === undefined ? '' : `, value ${value}`,
    `. ${message}`,
  ];
  const isMissing = column !== undefined && cell === undefined;
  return {
    code: details.code ?? 'invalid-value',
    severity: 'error',
    step: statement.position,
    line: statement.line,
    span: statement.span,
    message: parts.join(''),
    hint: (isMissing ? didYouMean(column, row.shape.names) : undefined) ?? details.hint,
    file,
    inputLine: row.line,
    column,
    value,
  };
}

/** Anything else, such as a string too long for V8 or a plugin's fault, still fails only this run. */
export function asValueError(error: unknown): ValueError {
  if (error instanceof ValueError) return error;
  return new ValueError(`${String(error)}.`, { code: 'directive-failed' });
}

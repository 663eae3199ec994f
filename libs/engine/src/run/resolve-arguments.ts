import type { Statement } from '@drover/language';
import { ValueError } from '@drover/values';

import type { ArgumentSet, ReadColumn, ResolvedArguments } from '../contract/arguments';
import type { Directive } from '../contract/directive';
import type { RefusalDetails } from '../contract/step-context';
import { RecipeError } from './recipe-error';

/** The parse failure that marks one argument of a statement, or all of it if that one is absent. */
export function refuseArgument(
  statement: Statement,
  argument: string | undefined,
  message: string,
  { hint, code = 'invalid-argument', span }: RefusalDetails = {},
): RecipeError {
  const token = argument === undefined ? undefined : statement.arguments.get(argument);
  const place = { line: statement.line, span: span ?? token?.span ?? statement.span };
  return new RecipeError('parse', [
    { code, severity: 'error', step: statement.position, ...place, message, hint },
  ]);
}

export function prepareArgument<Prepared>(
  statement: Statement,
  argument: string,
  prepare: () => Prepared,
): Prepared {
  try {
    return prepare();
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    const { code, hint } = error.details;
    throw refuseArgument(statement, argument, error.message, { code, hint });
  }
}

/** The values that a directive's `compile`, `lineage` and `reads` receive. */
export function resolveArguments(
  statement: Statement<Directive>,
  readColumn: ReadColumn,
): ResolvedArguments<ArgumentSet> {
  const resolved: Record<string, unknown> = {};
  for (const [name, argument] of Object.entries(statement.directive.args)) {
    const token = statement.arguments.get(name);
    // The parser has matched the token's kind to the argument's.
    resolved[name] = token
      ? prepareArgument(statement, name, () => argument.resolve(token.value as never, readColumn))
      : argument.whenAbsent?.value;
  }
  return resolved;
}

import { didYouMean } from '@drover/language';

import type { ConfigureContext, ProblemCause } from '../../contract/contexts';
import {
  type Field,
  fieldNames,
  findField,
  SIMPLE_KINDS,
  type SimpleKind,
} from '../../schema/schema';

/** The input's field of that name. It reports a name that a known input lacks. */
export function requireField<Name extends string>(
  name: string,
  cause: ProblemCause<Name>,
  { inputSchema, report }: ConfigureContext<Name>,
): Field | undefined {
  const field = inputSchema && findField(inputSchema, name);
  if (inputSchema && !field) {
    report(`The input has no field '${name}'.`, cause, didYouMean(name, fieldNames(inputSchema)));
  }
  return field;
}

/** Reports a name that the input already has. */
export function requireNewField<Name extends string>(
  name: string,
  cause: ProblemCause<Name>,
  { inputSchema, report }: ConfigureContext<Name>,
): void {
  if (!inputSchema || !findField(inputSchema, name)) return;
  const causes = [cause, { inputField: name }];
  report(`The records already have a field '${name}'.`, causes, 'Choose another name.');
}

export function simpleKindNamed(word: string): SimpleKind | undefined {
  return SIMPLE_KINDS.find((kind) => kind === word.toLowerCase());
}

/** As `simpleKindNamed`, and reports any other word. */
export function requireSimpleKind<Name extends string>(
  word: string,
  cause: ProblemCause<Name>,
  { report }: ConfigureContext<Name>,
): SimpleKind | undefined {
  const kind = simpleKindNamed(word);
  if (!kind) report(`'${word}' is not a simple type.`, cause, `Use ${SIMPLE_KINDS.join(', ')}.`);
  return kind;
}

/** Reports a property that is optional only because another can take its place. */
export function reportAbsent<Name extends string>(
  name: Name,
  { isUnknown, report }: ConfigureContext<Name>,
  hint?: string,
): void {
  if (!isUnknown(name))
    report(`Required property '${name}' has no value.`, { property: name }, hint);
}

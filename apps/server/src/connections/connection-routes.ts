import { TextErrorOperation } from '../http/errors-as-text';

export const CONN =
  'v3/namespaces/system/apps/pipeline/services/studio/methods/v1/contexts/:namespace/connections';

const ERRORS = {
  400: ['The request is not valid, or the source refuses it.', "The property 'host' is required."],
  404: ['It names something that does not exist.', "There is no connection 'files'."],
  409: ['Another name gives the same id.', "The connection 'a.b' already has the id 'a_b'."],
  413: ['The body is too large.', 'The request is larger than the limit of 32 MiB.'],
  503: ['The server is too busy.', 'Too many recipes are waiting. Try again shortly.'],
} as const;

/** Declares a route under `CONN`, where an error is only its message. */
export function ConnectionOperation(
  operationId: string,
  summary: string,
  errors: readonly (keyof typeof ERRORS)[],
): MethodDecorator {
  const declared = [...errors, 400 as const].map((status) => [status, ERRORS[status]] as const);
  return TextErrorOperation(operationId, summary, Object.fromEntries(declared));
}

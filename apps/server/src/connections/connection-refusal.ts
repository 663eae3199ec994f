import {
  ConnectionError,
  type ConnectionErrorDetails,
} from '@drover/runner/connections/connection-error';

import { ApiError } from '../http/api-error';

/** A `ConnectionError` as plain data, which can leave a worker. */
export interface Refusal extends ConnectionErrorDetails {
  readonly message: string;
}

/** Throws anything that is not the fault of the connection or the request. */
export function refusalOf(error: unknown): Refusal {
  if (error instanceof ConnectionError) return { message: error.message, ...error.details };
  throw error;
}

export function apiErrorOf({ message, hint, isMissing }: Refusal): ApiError {
  const text = [message, hint].join(' ').trim();
  return isMissing ? ApiError.notFound(text) : ApiError.badRequest(text);
}

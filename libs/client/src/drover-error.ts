import type { components } from './generated/api';

type ErrorBody = components['schemas']['ErrorDto'];

/** The server answered, but not with success. */
export class DroverError extends Error {
  override readonly name = 'DroverError';
  readonly status: number;
  /** Absent on the connection routes, whose errors are plain text, and when a proxy answered. */
  readonly body?: ErrorBody;

  constructor({ status, headers }: Response, answer: unknown) {
    const body = isErrorBody(answer) ? answer : undefined;
    const isPlain = headers.get('content-type')?.startsWith('text/plain');
    const text = isPlain && typeof answer === 'string' ? answer : undefined;
    super(body?.message ?? text ?? `The server answered with status ${status}.`);
    this.status = status;
    this.body = body;
  }
}

/** The data of a call's result. It throws a `DroverError` if the call failed. */
export function dataOf<Result extends { data?: unknown; error?: unknown; response: Response }>(
  result: Result,
): Extract<Result, { error?: never }>['data'] {
  if (!result.response.ok) throw new DroverError(result.response, result.error);
  return result.data;
}

function isErrorBody(answer: unknown): answer is ErrorBody {
  const { message, values } = Object(answer) as Partial<ErrorBody>;
  return typeof message === 'string' && Array.isArray(values);
}

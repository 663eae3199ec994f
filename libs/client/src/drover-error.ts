import type { components } from './generated/api';

type ErrorBody = components['schemas']['ErrorDto'];
type Refusal = components['schemas']['AccessRefusalDto'];

/** The server answered, but not with success. */
export class DroverError extends Error {
  override readonly name = 'DroverError';
  readonly status: number;
  /** Absent on the connection routes, whose errors are plain text, and when a proxy answered. */
  readonly body?: ErrorBody;
  /** In place of `body`, when the token or a privilege is lacking. */
  readonly refusal?: Refusal;

  constructor({ status, headers }: Response, answer: unknown) {
    const body = isErrorBody(answer) ? answer : undefined;
    const isPlain = headers.get('content-type')?.startsWith('text/plain');
    const text = isPlain && typeof answer === 'string' ? answer : undefined;
    const refusal = isRefusal(answer) ? answer : undefined;
    const described = refusal && (refusal.error_description ?? 'The server needs you to log in.');
    super(body?.message ?? described ?? text ?? `The server answered with status ${status}.`);
    this.status = status;
    this.body = body;
    this.refusal = refusal;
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

function isRefusal(answer: unknown): answer is Refusal {
  const { error_description: description, auth_uri: addresses } = Object(answer) as Refusal;
  return typeof description === 'string' || Array.isArray(addresses);
}

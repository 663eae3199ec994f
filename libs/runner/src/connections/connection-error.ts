import type { Properties } from './connector';

export interface ConnectionErrorDetails {
  /** The property to change. */
  readonly property?: string;
  readonly hint?: string;
  /** Whether the path names nothing. */
  readonly isMissing?: boolean;
}

/** A connection, or a path in it, that cannot be used. Its message holds no secret. */
export class ConnectionError extends Error {
  override readonly name = 'ConnectionError';

  constructor(
    message: string,
    readonly details: ConnectionErrorDetails = {},
  ) {
    super(message);
  }

  static ofProperty(property: string, rule: string, hint?: string): ConnectionError {
    return new ConnectionError(`The property '${property}' ${rule}.`, { property, hint });
  }

  static missing(message: string, hint: string): ConnectionError {
    return new ConnectionError(message, { hint, isMissing: true });
  }
}

/** Why a call to another server failed, less any secret that the server has echoed. */
export function remoteReason(error: unknown, secrets: readonly (string | undefined)[]): string {
  // A host with several addresses fails with an error that has only a code.
  const { message, code = 'no reason was given' } = error as NodeJS.ErrnoException;
  let reason = message || code;
  for (const secret of secrets) if (secret) reason = reason.replaceAll(secret, '***');
  return reason.split('\n')[0].replace(/\.$/, '');
}

export function requiredProperty(properties: Properties, name: string): string {
  const value = properties.get(name);
  if (value) return value;
  throw ConnectionError.ofProperty(name, 'is required');
}

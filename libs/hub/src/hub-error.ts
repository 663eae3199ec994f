/**
 * - `off-list`: an address is not among the allowed hubs.
 * - `missing`: the hub has no such package or file.
 * - `unavailable`: the hub is down, or is set up wrongly.
 * - `invalid`: a package or a request breaks a rule.
 */
export type HubErrorKind = 'off-list' | 'missing' | 'unavailable' | 'invalid';

export class HubError extends Error {
  override readonly name = 'HubError';

  constructor(
    readonly kind: HubErrorKind,
    message: string,
  ) {
    super(message);
  }
}

export function reasonOf(error: unknown): string {
  const reason = error instanceof Error ? error.message : String(error);
  return reason.replace(/\.$/, '');
}

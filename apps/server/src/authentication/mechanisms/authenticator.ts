import type { IncomingHttpHeaders } from 'node:http';

import type { Caller } from '../caller';

export interface Credentials {
  readonly name: string;
  readonly password: string;
}

/** A request for a token. */
export interface LoginRequest {
  /** From `Authorization: Basic`, if that was sent. */
  readonly credentials?: Credentials;
  readonly headers: IncomingHttpHeaders;
  /** The client's. Behind a trusted proxy, it is the one that the proxy names. */
  readonly address: string;
}

/** A way to tell who someone is. A method throws only when it cannot find out. */
export interface Authenticator {
  authenticate(request: LoginRequest): Promise<Caller | null>;
  /** The user as they are now, or null if they are gone. */
  findUser?(name: string): Promise<Caller | null>;
}

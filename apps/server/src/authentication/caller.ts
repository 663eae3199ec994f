/** Whoever a valid token names. */
export interface Caller {
  readonly name: string;
  readonly groups: readonly string[];
}

declare module 'fastify' {
  interface FastifyRequest {
    /** Unset while authentication is off, and on public routes. */
    caller?: Caller;
  }
}

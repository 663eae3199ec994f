import { createParamDecorator } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';

declare module 'fastify' {
  interface FastifyRequest {
    /** The user, once authentication has proved who it is. Nothing that a client sends sets it. */
    callerName?: string;
  }
}

/** Who asks for a change to a recipe, and on what condition. */
export interface Edit {
  readonly author?: string;
  /** The `If-Match` header. */
  readonly ifMatch?: string;
}

/** The one place from which a version gets its author. */
export const RequestedEdit = createParamDecorator((_: unknown, context): Edit => {
  const { callerName, headers } = context.switchToHttp().getRequest<FastifyRequest>();
  return { author: callerName, ifMatch: headers['if-match'] };
});

import { createParamDecorator } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';

import type { Caller } from '../authentication/caller';

/** Who asks for a change to a recipe, and on what condition. */
export interface Edit {
  /** The author of the version. */
  readonly caller: Caller | undefined;
  /** The `If-Match` header. */
  readonly ifMatch?: string;
}

export const RequestedEdit = createParamDecorator((_: unknown, context): Edit => {
  const { caller, headers } = context.switchToHttp().getRequest<FastifyRequest>();
  return { caller, ifMatch: headers['if-match'] };
});

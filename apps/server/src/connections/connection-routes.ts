import { applyDecorators } from '@nestjs/common';
import { ApiResponse } from '@nestjs/swagger';
import type { FastifyInstance } from 'fastify';

import { Operation } from '../http/operation';

export const CONN =
  'v3/namespaces/system/apps/pipeline/services/studio/methods/v1/contexts/:namespace/connections';

const ERRORS = {
  400: ['The request is not valid, or the source refuses it.', "The property 'host' is required."],
  404: ['It names something that does not exist.', "There is no connection 'files'."],
  409: ['Another name gives the same id.', "The connection 'a.b' already has the id 'a_b'."],
  413: ['The body is too large.', 'The request is larger than the limit of 32 MiB.'],
  500: ['The server failed.', 'The server failed. Its log says why.'],
  503: ['The server is too busy.', 'Too many recipes are waiting. Try again shortly.'],
};

/** Declares a route under `CONN`, where an error is only its message. */
export function ConnectionOperation(
  operationId: string,
  summary: string,
  errors: readonly (keyof typeof ERRORS)[],
): MethodDecorator {
  const responses = [...errors, 400 as const, 500 as const].map((status) => {
    const [description, example] = ERRORS[status];
    const content = { 'text/plain': { schema: { type: 'string' }, example } };
    return ApiResponse({ status, description, content });
  });
  return applyDecorators(Operation(operationId, summary, []), ...responses);
}

/** As in CDAP. A hook, since a filter of the controller would miss a body that is not JSON. */
export function sendConnectionErrorsAsText(fastify: FastifyInstance): void {
  fastify.addHook('onSend', async (request, reply, payload) => {
    const isOurs = request.routeOptions.url?.startsWith(`/${CONN}`) ?? false;
    if (!isOurs || reply.statusCode < 400 || typeof payload !== 'string') return payload;
    const { message } = JSON.parse(payload) as { message?: string };
    // A refusal of access has no message, and keeps its form on every route.
    if (message === undefined) return payload;
    void reply.type('text/plain; charset=utf-8').header('x-content-type-options', 'nosniff');
    return message;
  });
}

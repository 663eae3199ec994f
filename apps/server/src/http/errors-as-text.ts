import { applyDecorators } from '@nestjs/common';
import { ApiResponse } from '@nestjs/swagger';
import type { FastifyInstance } from 'fastify';

import { Operation } from './operation';
import { AddRouteConfig } from './route-config';

declare module 'fastify' {
  interface FastifyContextConfig {
    hasTextErrors?: boolean;
  }
}

type TextErrors = Readonly<Record<number, readonly [description: string, example: string]>>;

const FAULT: TextErrors = { 500: ['The server failed.', 'The server failed. Its log says why.'] };

/** Declares a route on which, as in CDAP, an error is only its message. */
export function TextErrorOperation(
  operationId: string,
  summary: string,
  errors: TextErrors,
): MethodDecorator {
  const responses = Object.entries({ ...errors, ...FAULT }).map(
    ([status, [description, example]]) => {
      const content = { 'text/plain': { schema: { type: 'string' }, example } };
      return ApiResponse({ status: Number(status), description, content });
    },
  );
  return applyDecorators(
    Operation(operationId, summary, []),
    AddRouteConfig({ hasTextErrors: true }),
    ...responses,
  );
}

/** A hook, since a filter of the controller would miss a body that is not JSON. */
export function sendDeclaredErrorsAsText(fastify: FastifyInstance): void {
  fastify.addHook('onSend', async (request, reply, payload) => {
    const isOurs = reply.statusCode >= 400 && request.routeOptions.config.hasTextErrors;
    if (!isOurs || typeof payload !== 'string') return payload;
    const { message } = JSON.parse(payload) as { message?: string };
    // A refusal of access has no message, and keeps its form on every route.
    if (message === undefined) return payload;
    void reply.type('text/plain; charset=utf-8').header('x-content-type-options', 'nosniff');
    return message;
  });
}

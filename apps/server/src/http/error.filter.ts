import {
  type ArgumentsHost,
  Catch,
  type ExceptionFilter,
  HttpException,
  HttpStatus,
  Logger,
  NotFoundException,
} from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';

import { AccessRefusal } from './access-refusal';
import { ApiError } from './api-error';

/** Answers every failure in CDAP's message envelope. */
@Catch()
export class ErrorFilter implements ExceptionFilter {
  private readonly logger = new Logger(ErrorFilter.name);

  constructor(private readonly onError: (error: unknown, request: FastifyRequest) => void) {}

  catch(error: unknown, host: ArgumentsHost): void {
    const known = asApiError(error);
    if (!known) this.logger.error(error);

    const http = host.switchToHttp();
    this.onError(error, http.getRequest());
    const fault = new ApiError(
      HttpStatus.INTERNAL_SERVER_ERROR,
      'The server failed. Its log says why.',
    );
    sendError(known ?? fault, http.getRequest(), http.getResponse());
  }
}

export function sendError(error: ApiError, request: FastifyRequest, reply: FastifyReply): void {
  const { status, message, details } = error;
  // The rest of a refused upload is not worth receiving.
  if (status === 413 && !request.raw.complete) void reply.header('connection', 'close');
  if (status === 503) void reply.header('retry-after', '1');
  void reply.status(status).type('application/json');
  if (error instanceof AccessRefusal) void reply.headers(error.headers).send(error.body);
  else void reply.send({ status, message, values: [], ...details });
}

function asApiError(error: unknown): ApiError | undefined {
  if (error instanceof ApiError) return error;
  if (error instanceof NotFoundException)
    return ApiError.notFound(`${error.message}. The routes are listed at /docs.`);
  if (error instanceof HttpException) return new ApiError(error.getStatus(), error.message);

  // Fastify's own refusals carry a status.
  const { statusCode = 500, message = '' } = error as { statusCode?: number; message?: string };
  return statusCode < 500 ? new ApiError(statusCode, message) : undefined;
}

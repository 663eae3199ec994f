import 'reflect-metadata';

import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { Logger } from 'nestjs-pino';
import type { DataSource } from 'typeorm';

import { AppModule } from './app.module';
import { BearerCheck } from './authentication/bearer-check';
import { serveApiDocument } from './http/api-document';
import { ApiError } from './http/api-error';
import { ErrorFilter, sendError } from './http/error.filter';
import { shortenPath } from './http/paths';
import { parseBodiesAsJson } from './http/request-body';
import { ValidationPipe } from './http/validation.pipe';
import type { Settings } from './settings/settings';

/** A name that is too long must reach its DTO, to be told so; Node.js bounds the whole line anyway. */
const LONGEST_PATH_PARAMETER = 16 * 1024;

export async function createApp(
  settings: Settings,
  database: DataSource,
): Promise<NestFastifyApplication> {
  const adapter = new FastifyAdapter({
    rewriteUrl: ({ url = '/' }) => shortenPath(url),
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: LONGEST_PATH_PARAMETER },
    frameworkErrors: (error: FastifyError, request: FastifyRequest, reply: FastifyReply) =>
      sendError(ApiError.badRequest(`${error.message}.`), request, reply),
  });
  const app = await NestFactory.create<NestFastifyApplication>(
    AppModule.with(settings, database),
    adapter,
    {
      bodyParser: false,
      bufferLogs: true,
      abortOnError: false,
    },
  );

  app.useLogger(app.get(Logger));
  app.useGlobalFilters(new ErrorFilter());
  app.useGlobalPipes(new ValidationPipe());
  const bearerCheck = app.get(BearerCheck);
  // This stage comes after the request's log line is begun, and before its body is read.
  adapter.getInstance().addHook('preParsing', (request) => bearerCheck.identify(request));
  parseBodiesAsJson(adapter.getInstance(), settings);
  serveApiDocument(app);
  return app;
}

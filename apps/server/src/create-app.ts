import 'reflect-metadata';

import { NestFactory } from '@nestjs/core';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyRequest } from 'fastify';
import { Logger } from 'nestjs-pino';
import type { DataSource } from 'typeorm';

import { AppModule } from './app.module';
import { EntryCheck } from './authentication/entry-check';
import { serveApiDocument } from './http/api-document';
import { allowListedOrigins } from './http/cors';
import { createAdapter } from './http/create-adapter';
import { ErrorFilter } from './http/error.filter';
import { parseBodiesAsJson } from './http/request-body';
import { ValidationPipe } from './http/validation.pipe';
import type { Settings } from './settings/settings';

export async function createApp(
  settings: Settings,
  database: DataSource,
): Promise<NestFastifyApplication> {
  const admit = (request: FastifyRequest): Promise<void> => entryCheck.admit(request);
  const adapter = createAdapter(settings, admit);
  const app = await NestFactory.create<NestFastifyApplication>(
    AppModule.with(settings, database),
    adapter,
    {
      bodyParser: false,
      bufferLogs: true,
      abortOnError: false,
    },
  );
  const entryCheck = app.get(EntryCheck);

  app.useLogger(app.get(Logger));
  app.useGlobalFilters(new ErrorFilter());
  app.useGlobalPipes(new ValidationPipe());
  allowListedOrigins(app, settings.network);
  // This stage comes after the request's log line is begun, and before its body is read.
  adapter.getInstance().addHook('preParsing', (request) => admit(request));
  parseBodiesAsJson(adapter.getInstance(), settings);
  serveApiDocument(app);
  return app;
}

import 'reflect-metadata';

import { NestFactory } from '@nestjs/core';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { Logger } from 'nestjs-pino';
import type { DataSource } from 'typeorm';

import { AppModule } from './app.module';
import { EntryCheck } from './authentication/entry-check';
import { RefusalAudit } from './authorization/refusal-audit';
import { serveApiDocument } from './http/api-document';
import { allowListedOrigins } from './http/cors';
import { createAdapter } from './http/create-adapter';
import { ErrorFilter } from './http/error.filter';
import { sendDeclaredErrorsAsText } from './http/errors-as-text';
import { parseBodiesAsJson } from './http/request-body';
import { ValidationPipe } from './http/validation.pipe';
import { RequestMetrics } from './metrics/sources/request-metrics.service';
import type { Settings } from './settings/settings';

export async function createApp(
  settings: Settings,
  database: DataSource,
): Promise<NestFastifyApplication> {
  const adapter = createAdapter(settings, (request, reply) => {
    requestMetrics.watch(request, reply);
    return entryCheck.admit(request);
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
  const entryCheck = app.get(EntryCheck);
  const requestMetrics = app.get(RequestMetrics);
  const refusals = app.get(RefusalAudit);

  app.useLogger(app.get(Logger));
  app.useGlobalFilters(new ErrorFilter((error, request) => refusals.recordAnswer(error, request)));
  app.useGlobalPipes(new ValidationPipe());
  // The first hook, so that a request which another one answers is counted too.
  adapter.getInstance().addHook('onRequest', (request, reply, done) => {
    requestMetrics.watch(request, reply);
    done();
  });
  allowListedOrigins(app, settings.network);
  // This stage comes after the request's log line is begun, and before its body is read.
  adapter.getInstance().addHook('preParsing', (request) => entryCheck.admit(request));
  parseBodiesAsJson(adapter.getInstance(), settings);
  sendDeclaredErrorsAsText(adapter.getInstance());
  serveApiDocument(app);
  return app;
}

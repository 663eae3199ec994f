import 'reflect-metadata';

import path from 'node:path';

import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { DataSource } from 'typeorm';

import { AppModule } from '../../apps/server/src/app.module';
import { createApiDocument } from '../../apps/server/src/http/api-document';
import { readSettings } from '../../apps/server/src/settings/read-settings';
import { REFERENCE_FOLDER } from './pages';

export const API_DOCUMENT_FILE = path.join(REFERENCE_FOLDER, 'openapi.json');

/** What the server gives at `/openapi.json`. A preview makes no service, so it needs no database. */
export async function apiDocumentText(): Promise<string> {
  const module = AppModule.with(readSettings({}), new DataSource({ type: 'postgres' }));
  const app = await NestFactory.create(module, new FastifyAdapter(), {
    preview: true,
    logger: ['error'],
  });
  return `${JSON.stringify(createApiDocument(app), undefined, 2)}\n`;
}

import { droverVersion } from '@drover/runner';
import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';

import { describeAccess } from '../api-document/access';
import { completeErrors } from '../api-document/errors';
import { addExamples } from '../api-document/examples';
import { describeFilesAsBytes } from '../api-document/files';
import { routesOf } from '../api-document/openapi';
import { AccessRefusalDto } from './access-refusal';

const DESCRIPTION =
  'Cleans data with recipes of CDAP Wrangler directives. Each route under `/api` also answers ' +
  "under CDAP's `/v3/namespaces/system/apps/dataprep/services/service/methods`.\n\n" +
  'While authentication is on, press Authorize and give a token from `GET /token`. A malformed ' +
  '`Authorization` header gets a 400 in the form of the 401.';

export function createApiDocument(app: INestApplication): OpenAPIObject {
  const base = new DocumentBuilder()
    .setTitle('Drover')
    .setDescription(DESCRIPTION)
    .setVersion(droverVersion())
    .setLicense('Apache-2.0', 'https://www.apache.org/licenses/LICENSE-2.0')
    .addBearerAuth({ type: 'http', bearerFormat: 'opaque', description: 'From `GET /token`.' })
    .addBasicAuth()
    .build();
  // NestJS shares objects with the decorators, and between routes.
  const document = JSON.parse(
    JSON.stringify(SwaggerModule.createDocument(app, base, { extraModels: [AccessRefusalDto] })),
  ) as OpenAPIObject;
  for (const route of routesOf(document)) {
    describeFilesAsBytes(route);
    completeErrors(route);
    addExamples(document, route);
    describeAccess(route);
  }
  return document;
}

export function serveApiDocument(app: INestApplication): void {
  SwaggerModule.setup('docs', app, () => createApiDocument(app), {
    jsonDocumentUrl: 'openapi.json',
    raw: ['json'],
    customSiteTitle: 'Drover API',
    // The page would otherwise send the document's address to an outside validator.
    swaggerOptions: { validatorUrl: null },
  });
}

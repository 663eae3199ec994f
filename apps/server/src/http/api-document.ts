import { droverVersion } from '@drover/runner';
import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';

const DESCRIPTION =
  'Cleans data with recipes of CDAP Wrangler directives. Each route under `/api` also answers ' +
  "under CDAP's `/v3/namespaces/system/apps/dataprep/services/service/methods`.";

export function serveApiDocument(app: INestApplication): void {
  const base = new DocumentBuilder()
    .setTitle('Drover')
    .setDescription(DESCRIPTION)
    .setVersion(droverVersion())
    .setLicense('Apache-2.0', 'https://www.apache.org/licenses/LICENSE-2.0')
    .build();
  SwaggerModule.setup('docs', app, () => SwaggerModule.createDocument(app, base), {
    jsonDocumentUrl: 'openapi.json',
    raw: ['json'],
    customSiteTitle: 'Drover API',
    // The page would otherwise send the document's address to an outside validator.
    swaggerOptions: { validatorUrl: null },
  });
}

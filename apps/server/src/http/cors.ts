import type { NestFastifyApplication } from '@nestjs/platform-fastify';

import type { NetworkSettings } from '../settings/network-settings';

const EXPOSED_HEADERS = [
  'content-disposition',
  'drover-row-counts',
  'drover-warnings',
  'etag',
  'retry-after',
  'www-authenticate',
];
const PREFLIGHT_SECONDS = 600;

/** Lets the pages of listed origins call the API. Their preflights need no token. */
export function allowListedOrigins(app: NestFastifyApplication, network: NetworkSettings): void {
  if (network.corsOrigins.length === 0) return;
  app.enableCors({
    origin: (origin, answer) => answer(null, network.isListedOrigin(origin ?? '')),
    methods: ['GET', 'HEAD', 'POST', 'PUT', 'DELETE'],
    exposedHeaders: EXPOSED_HEADERS,
    maxAge: PREFLIGHT_SECONDS,
  });
}

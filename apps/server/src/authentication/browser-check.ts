import { HttpStatus } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';

import { AccessRefusal } from '../http/access-refusal';
import { isIpAddress, isLoopback, originUrlOf } from '../http/addresses';
import type { NetworkSettings } from '../settings/network-settings';
import { isPublicRoute } from './public-routes';

const FROM_ELSEWHERE = new Set(['cross-site', 'same-site']);

/** Without authentication, nothing else keeps a page in the user's browser from driving the server. */
export function refuseForeignPages(request: FastifyRequest, network: NetworkSettings): void {
  // The two differ behind a proxy, and a page can write `X-Forwarded-Host` itself.
  const hosts = [request.headers.host ?? '', request.host].filter((host) => host !== '');
  if (!hosts.every((host) => isOwnHost(host, network))) {
    throw new AccessRefusal(HttpStatus.FORBIDDEN, {
      error: 'forbidden_host',
      error_description:
        'Without authentication, the server does not answer to the name in Host. ' +
        'Use localhost, or add the name to DROVER_SERVER_NAMES.',
    });
  }

  const origin = senderOf(request);
  if (origin === undefined || isOwnOrigin(origin, request.host)) return;
  if (network.isListedOrigin(origin)) return;
  throw new AccessRefusal(HttpStatus.FORBIDDEN, {
    error: 'forbidden_origin',
    error_description:
      'The request comes from a page of another origin. To allow it, add it to DROVER_CORS_ORIGINS.',
  });
}

/** A stranger can point a name of theirs at this machine (DNS rebinding), but not an address. */
function isOwnHost(host: string, { serverNames, allowUnauthenticated }: NetworkSettings): boolean {
  const name = originUrlOf(`http://${host}`)?.hostname;
  if (name === undefined) return false;
  if (isLoopback(name) || (allowUnauthenticated && isIpAddress(name))) return true;
  return serverNames.some((listed) => listed.toLowerCase() === name);
}

/** The origin of the page that sent the request, if one did. */
function senderOf({ headers, routeOptions }: FastifyRequest): string | undefined {
  if (headers.origin !== undefined) return headers.origin;
  // An image or a link has no `Origin`. A link from anywhere may open the workbench.
  const isFromElsewhere = FROM_ELSEWHERE.has(String(headers['sec-fetch-site']));
  if (!isFromElsewhere || isPublicRoute(routeOptions.url)) return undefined;
  const { referer = '' } = headers;
  return URL.canParse(referer) ? new URL(referer).origin : 'null';
}

/** The scheme is the page's own, since a proxy may have ended TLS. */
function isOwnOrigin(origin: string, host: string): boolean {
  const page = originUrlOf(origin);
  return page !== undefined && page.host === originUrlOf(`${page.protocol}//${host}`)?.host;
}

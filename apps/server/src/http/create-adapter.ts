import { maxHeaderSize } from 'node:http';

import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';

import { LONGEST_TOKEN } from '../authentication/tokens/tokens.service';
import type { Settings } from '../settings/settings';
import { ApiError } from './api-error';
import { sendError } from './error.filter';
import { shortenPath } from './paths';
import { tlsOptionsOf } from './tls-options';

/** `admit` is asked about the requests that no hook sees, since their path cannot be decoded. */
export function createAdapter(
  { authentication, network }: Settings,
  admit: (request: FastifyRequest, reply: FastifyReply) => Promise<void>,
): FastifyAdapter {
  const limits = { maxHeaderSize: maxHeaderSize + (authentication.isOn ? LONGEST_TOKEN : 0) };
  const options = {
    rewriteUrl: ({ url = '/' }) => shortenPath(url),
    // A name that is too long must reach its DTO, to be told so; Node.js bounds the whole line anyway.
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: limits.maxHeaderSize },
    trustProxy: network.trustedProxies.length > 0 && network.trustedProxies,
    frameworkErrors: (error: FastifyError, request: FastifyRequest, reply: FastifyReply): void => {
      const malformed = ApiError.badRequest(`${error.message}.`);
      admit(request, reply).then(
        () => sendError(malformed, request, reply),
        (refusal: unknown) =>
          sendError(refusal instanceof ApiError ? refusal : malformed, request, reply),
      );
    },
  };
  const tls = tlsOptionsOf(network);
  return tls
    ? new FastifyAdapter({ ...options, https: { ...limits, ...tls } })
    : new FastifyAdapter({ ...options, http: limits });
}

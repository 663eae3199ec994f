import { isUtf8 } from 'node:buffer';
import type { Readable } from 'node:stream';

import { MEBIBYTE } from '@drover/formats/limits';
import { MAX_JSON_DEPTH } from '@drover/values';
import type { FastifyInstance, FastifyRequest } from 'fastify';

import type { Settings } from '../settings/settings';
import { ApiError } from './api-error';
import { AddRouteConfig } from './route-config';

declare module 'fastify' {
  interface FastifyContextConfig {
    leavesBodyUnread?: (request: FastifyRequest) => boolean;
  }
  interface FastifyRequest {
    /** The JSON body as it was sent, for where the spelling of its numbers matters. */
    bodyText: string;
  }
}

export interface BodyLimit {
  readonly what: string;
  readonly mebibytes: number;
  readonly setting: string;
}

const MEDIA_TYPE = /^[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+\s*(?:;|$)/;

/** Marks a route that reads its own body, with `bodyPieces` or `wholeBody`. */
export const RawBody = (): MethodDecorator => IgnoresBodyIf(() => true);

/** The body of such a request is not parsed, so it may be anything. */
export function IgnoresBodyIf(test: (request: FastifyRequest) => boolean): MethodDecorator {
  return AddRouteConfig({ leavesBodyUnread: test });
}

/** CDAP's clients label JSON with any `Content-Type` or none, so the route decides, not the label. */
export function parseBodiesAsJson(fastify: FastifyInstance, settings: Settings): void {
  fastify.decorateRequest('bodyText', '');
  fastify.addHook('onRequest', ({ raw: { headers } }, _reply, done) => {
    // Fastify answers 415 to a label such as `json`, before any parser is asked.
    const label = headers['content-type'];
    if (label === '') delete headers['content-type'];
    else if (label && !MEDIA_TYPE.test(label)) headers['content-type'] = 'application/unknown';
    done();
  });
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('*', async (request: FastifyRequest) => {
    if (request.is404 || request.routeOptions.config.leavesBodyUnread?.(request)) return undefined;

    const bytes = await wholeBody(request, settings);
    if (!isUtf8(bytes))
      throw ApiError.badRequest('The body is not valid UTF-8. Send JSON as UTF-8.');
    request.bodyText = bytes.toString().replace(/^\ufeff/, '');
    return request.bodyText.trim() === '' ? undefined : parseBody(request.bodyText);
  });
}

export async function wholeBody(request: FastifyRequest, settings: Settings): Promise<Buffer> {
  const mebibytes = settings.maxRequestMebibytes;
  const limit = { what: 'request', mebibytes, setting: 'DROVER_MAX_REQUEST_MB' };
  const pieces: Buffer[] = [];
  for await (const piece of bodyPieces(request, limit)) pieces.push(piece);
  return Buffer.concat(pieces);
}

/** The body as it arrives. It throws if the body is too large, or is broken off. */
export async function* bodyPieces(
  request: FastifyRequest,
  limit: BodyLimit,
): AsyncGenerator<Buffer> {
  const checkLength = (length: number): void => {
    if (length <= limit.mebibytes * MEBIBYTE) return;
    throw ApiError.tooLarge(limit.what, limit.mebibytes, limit.setting);
  };
  checkLength(Number(request.headers['content-length'] ?? 0));

  let length = 0;
  for await (const piece of piecesOf(request.raw)) {
    checkLength((length += piece.length));
    yield piece;
  }
}

async function* piecesOf(body: Readable): AsyncGenerator<Buffer> {
  try {
    // The socket must outlive a refusal, to carry it.
    yield* body.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>;
  } catch {
    throw ApiError.badRequest('The body was broken off, and nothing was stored. Send it again.');
  }
}

function parseBody(text: string): unknown {
  let body: unknown;
  try {
    body = JSON.parse(text);
  } catch (error) {
    // The parser's message may end by quoting the body, which may hold a secret.
    const { message } = error as Error;
    const reason = message.includes('"') ? 'it has an unexpected character' : message;
    throw ApiError.badRequest(`The body is malformed JSON: ${reason}.`);
  }
  if (!nestsDeeperThan(body, MAX_JSON_DEPTH)) return body;
  throw ApiError.badRequest(`The body nests more than ${MAX_JSON_DEPTH} levels deep.`);
}

function nestsDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((item) => nestsDeeperThan(item, levels - 1));
}

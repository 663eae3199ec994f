import { createParamDecorator } from '@nestjs/common';
import { ApiBody } from '@nestjs/swagger';
import { isObject } from 'class-validator';
import type { FastifyRequest } from 'fastify';

import { ApiError } from './api-error';

export const TEXT_MAP = { type: 'object', additionalProperties: { type: 'string' } } as const;
export const FREE_FORM = { type: 'object', additionalProperties: true } as const;

/** A handler's parameter: the body as it was parsed, for one whose form no DTO can state. */
export const JsonBody = createParamDecorator(
  (_: unknown, context): unknown => context.switchToHttp().getRequest<FastifyRequest>().body,
);

export function ApiTextMapBody(description: string, required: boolean): MethodDecorator {
  const schema = { ...TEXT_MAP, example: { dir: 'incoming' } };
  return ApiBody({ description, required, schema });
}

/** As in CDAP, a boolean or a whole number stands for its text. Any other number may have lost digits. */
export function readTextMap(json: unknown, what = 'The body'): Map<string, string> {
  if (!isObject(json))
    throw ApiError.badRequest(`${what} must be a JSON object of texts, such as {"dir": "in"}.`);

  const map = new Map<string, string>();
  for (const [key, value] of Object.entries(json) as [string, unknown][]) {
    if (typeof value !== 'string' && typeof value !== 'boolean' && !Number.isSafeInteger(value))
      throw ApiError.badFields([{ field: key, message: 'must be text' }]);
    map.set(key, String(value));
  }
  return map;
}

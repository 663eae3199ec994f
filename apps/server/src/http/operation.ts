import { applyDecorators, HttpCode, HttpStatus } from '@nestjs/common';
import { ApiOperation, ApiResponse } from '@nestjs/swagger';

import { ErrorDto } from './error.dto';

const ERROR_DESCRIPTIONS = {
  400: 'The request or its recipe is not valid. The message says what to change.',
  404: 'Something that the request names does not exist.',
  409: 'It conflicts with what is stored, such as a name that is taken.',
  412: 'It has changed since the version that `If-Match` names.',
  413: 'The body is too large.',
  501: 'Authentication is off, or the authorizer in use does not do this.',
  502: 'The hub is down, or is set up wrongly.',
  503: 'The server is too busy. Try again after `Retry-After` seconds.',
};

export type ErrorStatus = keyof typeof ERROR_DESCRIPTIONS;

/** Declares a route. Success is 200 whatever the method, as CDAP's clients expect. */
export function Operation(
  operationId: string,
  summary: string,
  errors: readonly ErrorStatus[] = [400, 404],
): MethodDecorator {
  return applyDecorators(
    HttpCode(HttpStatus.OK),
    ApiOperation({ operationId, summary }),
    ...errors.map((status) =>
      ApiResponse({ status, description: ERROR_DESCRIPTIONS[status], type: ErrorDto }),
    ),
  );
}

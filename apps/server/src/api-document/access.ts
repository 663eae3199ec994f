import { getSchemaPath } from '@nestjs/swagger';

import { isPublicRoute } from '../authentication/public-routes';
import { AccessRefusalDto } from '../http/access-refusal';
import type { Response, Route } from './openapi';

const FOREIGN_PAGE = 'Authentication is off, and `Host` or `Origin` is not allowed.';
const AUTH_URI = ['http://127.0.0.1:11015/token'];

/** Adds the refusals that come before any route is reached, and what the route needs to pass. */
export function describeAccess({ path, operation }: Route): void {
  if (isPublicRoute(path)) {
    operation.security ??= [];
    operation.responses[403] = refusalOf(FOREIGN_PAGE, {
      error: 'forbidden_origin',
      error_description: 'The request comes from a page of another origin.',
    });
    return;
  }

  operation.security = [{ bearer: [] }];
  operation.responses[401] = refusalOf('Authentication is on, and there is no valid token.', {
    error: 'invalid_token',
    error_description: 'Expired token.',
    auth_uri: AUTH_URI,
  });
  operation.responses[403] = refusalOf(`The caller lacks a privilege. Or: ${FOREIGN_PAGE}`, {
    error: 'insufficient_scope',
    error_description:
      "Principal 'ana' has insufficient privileges to perform action 'READ' on entity 'namespace:sales'.",
  });
}

function refusalOf(description: string, example: AccessRefusalDto): Response {
  const schema = { $ref: getSchemaPath(AccessRefusalDto) };
  return { description, content: { 'application/json': { schema, example } } };
}

import { getSchemaPath } from '@nestjs/swagger';

import { ApiError } from '../http/api-error';
import { ErrorDto } from '../http/error.dto';
import type { Response, Route } from './openapi';

const RETRY_AFTER = { description: 'Seconds to wait.', schema: { type: 'integer', example: 1 } };

/** Adds the errors that any route of its shape can give, and an example to every error. */
export function completeErrors(route: Route): void {
  const { parameters = [], requestBody, responses } = route.operation;
  if (requestBody || parameters.length > 0) responses[400] ??= errorOf('The request is not valid.');
  if (requestBody) responses[413] ??= errorOf('The body is too large.');
  if (route.path.includes('{namespace}/'))
    responses[404] ??= errorOf('There is no such namespace.');
  responses[500] ??= errorOf('The server failed, through no fault of the request.');
  if (responses[503]) responses[503].headers ??= { 'Retry-After': RETRY_AFTER };

  for (const [code, response] of Object.entries(responses)) {
    const status = Number(code);
    if (!response || status < 400) continue;
    const typical = typicalError(status, route);
    const plain = response.content?.['text/plain'];
    if (plain?.schema && !('$ref' in plain.schema)) {
      plain.example = typical?.message ?? (plain.example as unknown);
      continue;
    }
    // NestJS gives the media type of a route's success to its errors too, but ErrorDto is JSON.
    const media = { ...Object.values(response.content ?? {})[0] };
    const message = typical?.message ?? response.description;
    media.example ??= { status, message, values: [], ...typical?.details };
    response.content = { 'application/json': media };
  }
}

function errorOf(description: string): Response {
  const schema = { $ref: getSchemaPath(ErrorDto) };
  return { description, content: { 'application/json': { schema } } };
}

function typicalError(status: number, route: Route): ApiError | undefined {
  const { method, path, operation } = route;
  if (status === 400 && path.includes('{namespace}')) {
    const message = 'must be 1 to 255 ASCII letters, digits, _ or -';
    return ApiError.badFields([{ field: 'namespace', message }]);
  }
  if (status === 413) {
    const isFile = operation.requestBody?.content['application/octet-stream'] !== undefined;
    return isFile && path.includes('/workspaces')
      ? ApiError.tooLarge('upload', 1024, 'DROVER_MAX_UPLOAD_MB')
      : ApiError.tooLarge('request', 32, 'DROVER_MAX_REQUEST_MB');
  }
  const typical = TYPICAL_MESSAGES.find(
    (each) => each.status === status && each.route.test(`${method} ${path}`),
  );
  return typical && new ApiError(status, typical.message);
}

/** The first that fits is the example. With none, the error's description stands in. */
const TYPICAL_MESSAGES = [
  {
    status: 404,
    route: /\/recipes\/id\//,
    message:
      "There is no recipe with the id '6f1c0b9e-52a4-4b0e-9a55-0d6f4d1b7c21' in namespace 'default'.",
  },
  {
    status: 404,
    route: /\/recipes\/name\//,
    message: "There is no recipe 'my-recipe' in namespace 'default'.",
  },
  {
    status: 404,
    // In v1, deleting a workspace that is not there succeeds.
    route: /^(?!DELETE \/api\/contexts).*(?:\/workspaces\/\{|\/execute$)/,
    message: "There is no workspace 'body' in namespace 'default'. Upload a file to create it.",
  },
  {
    status: 404,
    route: /\/schemas\/\{/,
    message: "There is no schema 'orders' in namespace 'default'.",
  },
  {
    status: 404,
    route: /\/connections\/\{/,
    message: "There is no connection 'files' in namespace 'default'. Create it with a PUT.",
  },
  {
    status: 404,
    route: /\{namespace\}/,
    message: "There is no namespace 'sales'. Storing anything in it creates it.",
  },
  {
    status: 409,
    route: /\/recipes/,
    message: "There is already a recipe 'my-recipe' in namespace 'default'. Choose another name.",
  },
  {
    status: 412,
    route: /\/recipes/,
    message:
      "The recipe 'my-recipe' has changed, and is now at version 2. " +
      'Read it again, and send its new ETag in If-Match.',
  },
  { status: 500, route: /^/, message: 'The server failed. Its log says why.' },
  { status: 503, route: /\/ready$/, message: 'The database does not answer.' },
  { status: 503, route: /^/, message: 'Too many recipes are waiting. Try again shortly.' },
];

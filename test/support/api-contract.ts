import type { OpenAPIObject } from '@nestjs/swagger';
import Ajv from 'ajv/dist/2019';
import addFormats from 'ajv-formats';

import {
  type Response,
  type Route,
  routesOf,
  type Schema,
  type SchemaOrReference,
} from '../../apps/server/src/api-document/openapi';
import { shortenPath } from '../../apps/server/src/http/paths';

export interface SeenResponse {
  status: number;
  headers: Headers;
  text: string;
}

/** The API reference is no part of the API. */
const UNDOCUMENTED = /^\/(?:docs(?:\/|$)|openapi\.json$)/;
const NO_SUCH_ROUTE: Response = {
  description: 'No route has that method and path.',
  content: { 'application/json': { schema: { $ref: '#/components/schemas/ErrorDto' } } },
};
const REFUSED: Response = {
  description: 'It is refused before any route is looked for.',
  content: { 'application/json': { schema: { $ref: '#/components/schemas/AccessRefusalDto' } } },
};
const WITHOUT_ROUTE: Route['operation']['responses'] = {
  400: NO_SUCH_ROUTE,
  401: REFUSED,
  403: REFUSED,
  404: NO_SUCH_ROUTE,
};

/** Holds a server to its OpenAPI document. */
export class ApiContract {
  private readonly ajv = addFormats(new Ajv({ strict: false, allErrors: true }));
  private readonly validators = new Map<SchemaOrReference, ReturnType<Ajv['compile']>>();
  private readonly routes: Route[];

  constructor(document: OpenAPIObject) {
    // As in the router, a fixed segment wins over a parameter.
    const rankOf = ({ path }: Route) =>
      path.replace(/[^/]+/g, (part) => (isParameter(part) ? '1' : '0'));
    this.routes = routesOf(document).sort((a, b) => (rankOf(a) < rankOf(b) ? -1 : 1));
    for (const [name, schema] of Object.entries(document.components?.schemas ?? {})) {
      this.ajv.addSchema(jsonSchemaOf(schema), name);
    }
  }

  /** Throws unless the document declares the status, the media type and every member of the body. */
  check(method: string, url: string, response: SeenResponse): void {
    const [path] = shortenPath(url).split('?');
    const problem = UNDOCUMENTED.test(path) ? undefined : this.problemOf(method, path, response);
    if (problem === undefined) return;
    throw new Error(
      `The ${response.status} to ${method} ${url.slice(0, 200)} breaks the OpenAPI document: ` +
        `${problem}\n${response.text.slice(0, 500)}`,
    );
  }

  /** How a value departs from a schema of the document, if it does. */
  misfitOf(schema: SchemaOrReference, value: unknown): string | undefined {
    const validate = this.validators.get(schema) ?? this.ajv.compile(closed(schema));
    this.validators.set(schema, validate);
    if (validate(value)) return undefined;
    return validate
      .errors!.slice(0, 5)
      .map((error) => `body${error.instancePath} ${error.message} ${JSON.stringify(error.params)}`)
      .join('; ');
  }

  private problemOf(method: string, path: string, seen: SeenResponse): string | undefined {
    const routed = method === 'HEAD' ? 'GET' : method;
    const route = this.routes.find((each) => each.method === routed && fits(each.path, path));
    const responses = route?.operation.responses ?? WITHOUT_ROUTE;
    const declared = responses[seen.status];
    if (!declared) return route ? 'the status is not declared.' : 'the route is not declared.';
    if (method === 'HEAD') return undefined;
    if (!declared.content) return seen.text === '' ? undefined : 'no body is declared.';

    const [type] = (seen.headers.get('content-type') ?? 'none').split(';');
    const media = declared.content[type];
    if (!media) return '*/*' in declared.content ? undefined : `${type} is not declared.`;
    if (type !== 'application/json') return undefined;
    return media.schema ? this.misfitOf(media.schema, JSON.parse(seen.text)) : 'it has no schema.';
  }
}

function isParameter(segment: string): boolean {
  return segment.startsWith('{');
}

function fits(template: string, path: string): boolean {
  const expected = template.split('/');
  const actual = path.replace(/\/$/, '').split('/');
  // A last parameter of this name is a wildcard, which takes all the rest.
  if (expected.at(-1) === '{path}') actual.splice(expected.length);
  return (
    expected.length === actual.length &&
    expected.every((segment, index) => isParameter(segment) || segment === actual[index])
  );
}

/** Allows no members but the declared ones. The parts of an `allOf` are closed only together. */
function closed(schema: SchemaOrReference): object {
  const declaresMembers = ['$ref', 'properties', 'allOf', 'oneOf'].some((key) => key in schema);
  return { ...jsonSchemaOf(schema), ...(declaresMembers && { unevaluatedProperties: false }) };
}

/** OpenAPI 3.0's dialect as JSON Schema. */
function jsonSchemaOf(schema: SchemaOrReference): object {
  if ('$ref' in schema) return { $ref: schema.$ref.split('/').at(-1) };

  const { nullable, properties, items, additionalProperties: others, ...rest }: Schema = schema;
  const members = Object.entries(properties ?? {}).map(([name, each]) => [name, closed(each)]);
  const converted = {
    ...rest,
    exclusiveMinimum: rest.exclusiveMinimum ? rest.minimum : undefined,
    exclusiveMaximum: rest.exclusiveMaximum ? rest.maximum : undefined,
    allOf: rest.allOf?.map(jsonSchemaOf),
    oneOf: rest.oneOf?.map(jsonSchemaOf),
    anyOf: rest.anyOf?.map(jsonSchemaOf),
    properties: properties && Object.fromEntries(members),
    items: items && closed(items),
    additionalProperties: typeof others === 'object' ? closed(others) : others,
  };
  return nullable ? { anyOf: [{ type: 'null' }, converted] } : converted;
}

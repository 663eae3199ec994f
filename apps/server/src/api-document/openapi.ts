// NestJS exports the type of the whole document only, so its parts are named here.
import type { OpenAPIObject } from '@nestjs/swagger';

type Components = Required<NonNullable<OpenAPIObject['components']>>;
type Inline<Part> = Exclude<Part, { $ref: string }>;

export type SchemaOrReference = Components['schemas'][string];
export type Schema = Inline<SchemaOrReference>;
export type Response = Inline<Components['responses'][string]>;
export type Parameter = Inline<Components['parameters'][string]>;
export type RequestBody = Inline<Components['requestBodies'][string]>;
export type Content = RequestBody['content'];

/** NestJS writes parameters, bodies and responses in place, never as references. */
export interface Route {
  readonly method: string;
  readonly path: string;
  readonly operation: {
    readonly operationId?: string;
    readonly summary?: string;
    readonly tags?: string[];
    readonly parameters?: Parameter[];
    readonly requestBody?: RequestBody;
    security?: Record<string, string[]>[];
    readonly responses: Partial<Record<string, Response>>;
  };
}

export function routesOf({ paths }: OpenAPIObject): Route[] {
  return Object.entries(paths).flatMap(([path, item]) =>
    Object.entries(item as Record<string, Route['operation']>).map(([method, operation]) => {
      return { method: method.toUpperCase(), path, operation };
    }),
  );
}

/** The media types of a route's request and of all its responses. */
export function contentsOf({ operation }: Route): Content[] {
  const messages = [operation.requestBody, ...Object.values(operation.responses)];
  return messages.map((message) => message?.content ?? {});
}

export function resolveSchema(document: OpenAPIObject, schema: SchemaOrReference): Schema {
  if (!('$ref' in schema)) return schema;
  const name = schema.$ref.replace('#/components/schemas/', '');
  const found = document.components?.schemas?.[name];
  if (!found) throw new Error(`The API document lacks the schema ${name}.`);
  return resolveSchema(document, found);
}

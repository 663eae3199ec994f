import type { OpenAPIObject } from '@nestjs/swagger';

import {
  contentsOf,
  resolveSchema,
  type Route,
  type Schema,
  type SchemaOrReference,
} from './openapi';

const FILE_EXAMPLE = 'id,name\n1,Ana\n';

/** Gives each body that has no example one made from the examples of its members. */
export function addExamples(document: OpenAPIObject, route: Route): void {
  for (const media of contentsOf(route).flatMap((content) => Object.values(content))) {
    if (media.schema && !media.examples) media.example ??= exampleOf(document, media.schema, []);
  }
}

function exampleOf(
  document: OpenAPIObject,
  written: SchemaOrReference,
  enclosing: readonly Schema[],
): unknown {
  const schema = resolveSchema(document, written);
  const stated: unknown = schema.example ?? schema.default ?? schema.enum?.[0];
  if (stated !== undefined || enclosing.includes(schema)) return stated;

  const inner = (part: SchemaOrReference): unknown =>
    exampleOf(document, part, [...enclosing, schema]);
  const choices = schema.oneOf ?? schema.anyOf;
  if (choices) return inner(choices[0]);
  if (schema.allOf?.length === 1) return inner(schema.allOf[0]);
  if (schema.allOf) return Object.assign({}, ...schema.allOf.map(inner)) as unknown;
  if (schema.items) return [inner(schema.items)].filter((item) => item !== undefined);
  if (!schema.properties) return plainExampleOf(schema);

  // Optional members may exclude each other, so only those with an example of their own are shown.
  const shown = Object.entries(schema.properties).filter(
    ([name, member]) => 'example' in member || schema.required?.includes(name),
  );
  return agreeWithCounts(new Map(shown.map(([name, member]) => [name, inner(member)])));
}

/** Beside an `errorCount` of 0, `errors` is empty. */
function agreeWithCounts(members: Map<string, unknown>): object {
  for (const [name, value] of members) {
    if (Array.isArray(value) && members.get(name.replace(/s$/, 'Count')) === 0)
      members.set(name, []);
  }
  return Object.fromEntries(members);
}

function plainExampleOf({ type, format, minimum }: Schema): unknown {
  if (type === 'integer' || type === 'number') return Math.max(minimum ?? 0, 0);
  if (type === 'boolean') return true;
  if (type === 'string') return format === 'binary' ? FILE_EXAMPLE : 'text';
  return {};
}

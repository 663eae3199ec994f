import { arg, type Host, type Otherwise, type SchemaType } from '@drover/engine';
import { ValueError } from '@drover/values';

export const SCHEMA_ID = arg.identifier('The id of the schema in the registry.');
export const SCHEMA_VERSION = arg.integer('Its version. The latest by default.').optional();
export const UNLESS_DECODABLE: Otherwise = {
  missing: 'skip',
  null: { reject: 1 },
  other: { reject: 1 },
};

/** A schema from the host's registry, which must be of one of some types. */
export async function readSchema(
  host: Host,
  id: string,
  version: number | undefined,
  types: readonly SchemaType[],
): Promise<Buffer> {
  // Wrangler's recipes ask for the latest version with -1.
  const { type, specification } = await host.readSchema(id, version === -1 ? undefined : version);
  if (types.includes(type)) return Buffer.from(specification);
  const message = `The schema '${id}' is of type ${type}, not ${types.join(' or ')}.`;
  throw new ValueError(message, { code: 'invalid-schema' });
}

/** For examples: a host whose registry answers with this schema. */
export function registryOf(type: SchemaType, text: string): Partial<Host> {
  return { readSchema: () => Promise.resolve({ type, specification: Buffer.from(text) }) };
}

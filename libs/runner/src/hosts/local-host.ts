import { statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';

import type { Host, RegisteredSchema, SchemaType } from '@drover/engine';
import { sourceOfFile } from '@drover/formats/input/file-source';
import { ValueError } from '@drover/values';

import { readLookupTable } from './lookup-table';

export interface LocalSettings {
  /** Where to look for tables and schemas, in order. */
  readonly searchFolders: readonly string[];
  readonly referenceFolder?: string;
  readonly pluginsFolder?: string;
}

const SCHEMA_TYPES = new Map<string, SchemaType>([
  ['.avsc', 'avro'],
  ['.proto', 'protobuf-desc'],
  ['.desc', 'protobuf-binary'],
]);

/** The host of the command. It acts for its user, so tables and schemas are that user's files. */
export function localHost({ searchFolders, referenceFolder }: LocalSettings): Host {
  const findFile = (what: string, names: readonly string[]): string => {
    const candidates = searchFolders.flatMap((folder) =>
      names.map((name) => path.resolve(folder, name)),
    );
    const found = candidates.find(isFile);
    if (found !== undefined) return found;
    const hint = `Put ${names.join(' or ')} in the working folder, or beside the recipe.`;
    throw new ValueError(`There is no ${what}.`, { hint });
  };

  return {
    environment: 'TRANSFORM',
    name: 'drover',
    allowedHosts: 'any',
    referenceFolder,
    async readTable(name) {
      return readLookupTable(
        await sourceOfFile(findFile(`table '${name}'`, [name, `${name}.csv`])),
      );
    },
    async readSchema(id, version): Promise<RegisteredSchema> {
      const stem = version === undefined ? id : `${id}.${version}`;
      const file = findFile(
        `schema '${id}'`,
        Array.from(SCHEMA_TYPES.keys(), (end) => stem + end),
      );
      return {
        type: SCHEMA_TYPES.get(path.extname(file)) ?? 'avro',
        specification: await readFile(file),
      };
    },
  };
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

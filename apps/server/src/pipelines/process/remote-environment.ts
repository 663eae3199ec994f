import type { Environment, EnvironmentSettings } from '@drover/pipeline';
import type { ByteSource } from '@drover/formats/input/byte-source';
import { readLookupTable } from '@drover/runner';

import { sourceOfBlob } from '../../blobs/blob-source';
import type { StoredFile } from '../../workers/protocol';
import { cutOf } from '../../workspaces/upload';
import { type Ask, callsOver } from './protocol';

/** The environment of a pipeline that runs or is checked away from the server's main thread. */
export function environmentOf(settings: EnvironmentSettings, ask: Ask): Environment {
  const server = callsOver(ask);
  const readChunk = async (blobId: string, position: number): Promise<Buffer> =>
    Buffer.from(await server.readChunk(blobId, position));
  const sourceOf = ({ name, upload }: StoredFile): ByteSource =>
    sourceOfBlob(upload.blob, readChunk, name);

  return {
    settings,
    readSecret: (key) => server.readSecret(key),
    readConnection: (name) => server.readConnection(name),
    readRecipe: (name, version) => server.readRecipe(name, version),
    readSchema: (id, version) => server.readSchema(id, version),
    openWorkspace: async (id) => {
      const file = await server.findWorkspace(id);
      return { file: sourceOf(file), cut: cutOf(file.upload), charset: file.upload.charset };
    },
    readTable: async (name) => {
      const file = await server.findTable(name);
      return readLookupTable(sourceOf(file), file.upload.charset);
    },
  };
}

import { type Host, Recipe } from '@drover/engine';
import type { ByteSource } from '@drover/formats/input/byte-source';
import { MEBIBYTE } from '@drover/formats/limits';
import { entriesOfList } from '@drover/language';
import { type OperatorCatalog, readLookupTable } from '@drover/runner';
import type { InstalledModule } from '@drover/runner/plugins/installed-module';
import { RestrictedCatalog } from '@drover/runner/restricted-catalog';
import type { DrawnSample } from '@drover/runner/sampling';
import { LRUCache } from 'lru-cache';

import { sourceOfBlob } from '../blobs/blob-source';
import type { NamespaceCode } from './namespace-code';
import {
  SampleNotDrawn,
  type SampleOrder,
  type ServerCalls,
  type StoredFile,
  type TaskConfig,
  type WorkerSettings,
} from './protocol';

// A chunk never changes and a recipe is known by its text and the config's revision, so neither
// cache can be stale, whatever other servers do to the database.
const chunks = new LRUCache<string, Buffer>({
  maxSize: 32 * MEBIBYTE,
  sizeCalculation: (chunk) => chunk.length,
});
const recipes = new LRUCache<string, Recipe>({
  max: 256,
  maxSize: MEBIBYTE,
  sizeCalculation: (_recipe, text) => text.length,
});

/** Chunks past these belong to a pass over a whole file, which would push every sample out. */
const CACHED_CHUNKS_PER_BLOB = 16;

/** What a task works with, inside a worker. */
export class TaskContext {
  readonly host: Host;
  readonly catalog: OperatorCatalog;
  readonly installedModules: readonly InstalledModule[];
  /** The catalog under the operator's exclusions and aliases. Every recipe is parsed with it. */
  readonly allowed: RestrictedCatalog;

  constructor(
    { catalog, installedModules }: NamespaceCode,
    { allowedHosts, referenceFolder }: WorkerSettings,
    private readonly server: ServerCalls,
    private readonly config: TaskConfig,
  ) {
    this.catalog = catalog;
    this.installedModules = installedModules;
    this.allowed = new RestrictedCatalog(catalog, config.rules);
    this.host = {
      environment: 'SERVICE',
      name: 'service',
      allowedHosts,
      referenceFolder,
      readSchema: (id, version) => server.readSchema(id, version),
      readTable: async (name) => {
        const file = await server.readTable(name);
        return readLookupTable(this.sourceOf(file), file.upload.charset);
      },
    };
  }

  recipeOf(directives: readonly string[]): Recipe {
    const text = JSON.stringify([this.config.revision, this.config.moduleIds, directives]);
    const recipe = recipes.get(text) ?? new Recipe(entriesOfList(directives), this.allowed);
    recipes.set(text, recipe);
    return recipe;
  }

  sourceOf({ name, upload }: StoredFile): ByteSource {
    return sourceOfBlob(upload.blob, (id, position) => this.readChunk(id, position), name);
  }

  lookUp(method: string, args: readonly unknown[]): Promise<unknown> {
    return this.server.lookUp(method, args);
  }

  async drawnSample(order: SampleOrder): Promise<DrawnSample> {
    const sample = await this.server.findSample(order);
    if (sample) return sample;
    throw new SampleNotDrawn(order);
  }

  private async readChunk(blobId: string, position: number): Promise<Buffer> {
    const key = `${blobId} ${position}`;
    const cached = chunks.get(key);
    if (cached) return cached;

    const { buffer, byteOffset, length } = await this.server.readChunk(blobId, position);
    const chunk = Buffer.from(buffer, byteOffset, length);
    if (position < CACHED_CHUNKS_PER_BLOB) chunks.set(key, chunk);
    return chunk;
  }
}

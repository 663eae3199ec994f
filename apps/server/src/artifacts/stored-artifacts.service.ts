import { MEBIBYTE } from '@drover/formats/limits';
import { compareVersions, parseVersion } from '@drover/pipeline/versions/artifact-version';
import type { InstalledModule } from '@drover/runner/plugins/installed-module';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { DataSource, type EntityManager } from 'typeorm';

import { ApiError } from '../http/api-error';
import { isName } from '../http/fields';
import { type ArtifactKey, StoredArtifact } from './artifact.entity';

/** Reads the namespaces' artifacts. The main thread holds their code as text, and never runs it. */
@Injectable()
export class StoredArtifacts {
  /** Adding or deleting an artifact changes the revision in the key, so no entry is ever stale. */
  private readonly modules = new LRUCache<string, InstalledModule[]>({
    max: 1024,
    maxSize: 64 * MEBIBYTE,
    sizeCalculation: (modules) => modules.reduce((size, { code }) => size + code.length, 1),
  });

  constructor(private readonly database: DataSource) {}

  /** By name, and the newest version of each first. */
  async list(namespace: string): Promise<StoredArtifact[]> {
    return inOrder(await this.database.manager.findBy(StoredArtifact, { namespace }));
  }

  async find(key: ArtifactKey): Promise<StoredArtifact | null> {
    const mayExist = isName(key.name) && isName(key.version);
    return mayExist ? this.database.manager.findOneBy(StoredArtifact, key) : null;
  }

  /** `manager` is in a transaction. */
  async lock(key: ArtifactKey, manager: EntityManager): Promise<StoredArtifact> {
    const lock = { mode: 'pessimistic_write' } as const;
    const artifact = await manager.findOne(StoredArtifact, { where: key, lock });
    if (artifact) return artifact;
    const { namespace, name, version } = key;
    throw ApiError.notFound(
      `There is no artifact '${name}' ${version} in namespace '${namespace}'.`,
    );
  }

  /** `revision` is that of the directives' config, which the caller has just read. */
  async modulesOf(namespace: string, revision: number): Promise<InstalledModule[]> {
    const key = `${revision} ${namespace}`;
    const modules = this.modules.get(key) ?? (await this.readModules(namespace));
    this.modules.set(key, modules);
    return modules;
  }

  private async readModules(namespace: string): Promise<InstalledModule[]> {
    const artifacts = await this.database.manager.find(StoredArtifact, {
      select: { namespace: true, name: true, version: true, id: true, code: true },
      where: { namespace },
    });
    return inOrder(artifacts).map(({ id, name, version, code }) => {
      return { id, name, version, code: code.toString() };
    });
  }
}

function inOrder(artifacts: StoredArtifact[]): StoredArtifact[] {
  return artifacts.sort(
    (first, second) =>
      Number(first.name > second.name) - Number(first.name < second.name) ||
      compareVersions(parseVersion(second.version), parseVersion(first.version)),
  );
}

import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

import type { Caller } from '../authentication/caller';
import type { ArtifactVersionPath, Scope } from '../platform/artifact.dto';
import { InstalledArtifacts } from '../platform/installed-artifacts.service';
import { type ArtifactKey, StoredArtifact } from './artifact.entity';
import { StoredArtifacts } from './stored-artifacts.service';

type Properties = Map<string, string>;

@Injectable()
export class ArtifactPropertiesService {
  constructor(
    private readonly database: DataSource,
    private readonly stored: StoredArtifacts,
    private readonly installed: InstalledArtifacts,
  ) {}

  /** The artifacts that are not stored, such as the system's, have none. */
  async get(
    caller: Caller | undefined,
    path: ArtifactVersionPath,
    scope?: Scope,
  ): Promise<Properties> {
    const { properties } = await this.installed.detailOf(caller, path, scope);
    return new Map(Object.entries(properties));
  }

  replace(key: ArtifactKey, properties: Properties): Promise<void> {
    return this.change(key, () => [...properties]);
  }

  set(key: ArtifactKey, property: string, value: string): Promise<void> {
    return this.change(key, (stored) => [...new Map(stored).set(property, value)]);
  }

  remove(key: ArtifactKey, property: string): Promise<void> {
    return this.change(key, (stored) => stored.filter(([name]) => name !== property));
  }

  private change(
    key: ArtifactKey,
    changed: (stored: StoredArtifact['properties']) => StoredArtifact['properties'],
  ): Promise<void> {
    return this.database.transaction(async (manager) => {
      const { properties } = await this.stored.lock(key, manager);
      await manager.update(StoredArtifact, key, { properties: changed(properties) });
    });
  }
}

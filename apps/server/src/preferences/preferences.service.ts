import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager, In } from 'typeorm';

import type { Caller } from '../authentication/caller';
import { insertOrLock } from '../database/insert-or-lock';
import { NamespacesService } from '../namespaces/namespaces.service';
import { findApplication } from '../pipelines/applications/find-application';
import { type ApplicationPath, WORKFLOW_NAME } from '../pipelines/paths';
import { type Preference, Preferences } from './preferences.entity';

/** The names from the namespace down to the program. The instance has none. */
export type Level = readonly string[];

export function programLevelOf({ namespace, application }: ApplicationPath): Level {
  return [namespace, application, WORKFLOW_NAME];
}

export function valuesOf(preferences: readonly Preference[]): Map<string, string> {
  return new Map(preferences.map(({ key, value }) => [key, value]));
}

@Injectable()
export class PreferencesService {
  constructor(
    private readonly database: DataSource,
    private readonly namespaces: NamespacesService,
  ) {}

  async get(level: Level, isResolved = false): Promise<Map<string, string>> {
    const { manager } = this.database;
    await this.requireOwner(level);
    if (isResolved) return valuesOf(await this.resolve(level, manager));
    const own = await manager.findOneBy(Preferences, { owner: ownerOf(level) });
    return valuesOf(own?.entries ?? []);
  }

  /** Those of the level and of all above it. The lowest level that has a key decides its value. */
  async resolve(level: Level, manager: EntityManager): Promise<Preference[]> {
    const owners = Array.from({ length: level.length + 1 }, (_, depth) =>
      ownerOf(level.slice(0, depth)),
    );
    // An owner's text starts with that of the one above, and so sorts after it.
    const levels = await manager.find(Preferences, {
      where: { owner: In(owners) },
      order: { owner: 'ASC' },
    });
    const all = levels.flatMap(({ entries }) => entries);
    return [...new Map(all.map((each) => [each.key, each])).values()];
  }

  async replace(
    caller: Caller | undefined,
    level: Level,
    values: ReadonlyMap<string, string>,
  ): Promise<void> {
    const owner = ownerOf(level);
    const [namespace, application] = [level.at(0), level.at(1)];
    await this.database.transaction(async (manager) => {
      if (namespace && application)
        await findApplication(manager, { namespace, application }, 'locked');
      else if (namespace) await this.namespaces.ensure(namespace, manager);

      const empty = { owner, namespace, application, entries: [] };
      await insertOrLock(manager, Preferences, empty, ['owner']);
      const { entries: before } = await manager.findOneByOrFail(Preferences, { owner });
      const old = new Map(before.map((each) => [each.key, each]));
      const entries = Array.from(values, ([key, value]) => {
        const kept = old.get(key);
        return kept?.value === value ? kept : { key, value, author: caller };
      });
      await manager.update(Preferences, { owner }, { entries });
    });
  }

  async remove(level: Level): Promise<void> {
    await this.requireOwner(level);
    await this.database.manager.delete(Preferences, { owner: ownerOf(level) });
  }

  private async requireOwner(level: Level): Promise<void> {
    const [namespace, application] = [level.at(0), level.at(1)];
    if (namespace && application)
      await findApplication(this.database.manager, { namespace, application });
    else if (namespace) await this.namespaces.require(namespace);
  }
}

function ownerOf(level: Level): string {
  return level.map((name) => `/${name}`).join('');
}

import { randomUUID } from 'node:crypto';

import { Injectable, Logger } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';

import type { Caller } from '../../authentication/caller';
import {
  PreferencesService,
  programLevelOf,
  valuesOf,
} from '../../preferences/preferences.service';
import { RecipeUses } from '../../recipes/recipe-uses.service';
import type { Application } from '../applications/application.entity';
import { findApplication, pathOf } from '../applications/find-application';
import type { ApplicationPath } from '../paths';
import { RunQueue } from '../queue/run-queue';
import { Run } from './run.entity';

type RunOrder = Pick<Run, 'actors' | 'logicalStartTime'> & {
  /** The runtime arguments over the preferences. */
  readonly arguments: ReadonlyMap<string, string>;
  readonly schedule?: string;
};

@Injectable()
export class RunStarter {
  private readonly logger = new Logger(RunStarter.name);

  constructor(
    private readonly database: DataSource,
    private readonly preferences: PreferencesService,
    private readonly recipeUses: RecipeUses,
    private readonly queue: RunQueue,
  ) {}

  /** Returns the run's id. */
  async start(
    caller: Caller | undefined,
    path: ApplicationPath,
    given: ReadonlyMap<string, string>,
  ): Promise<string> {
    const runId = await this.database.transaction(async (manager) => {
      const application = await findApplication(manager, path, 'locked');
      const saved = valuesOf(await this.preferences.resolve(programLevelOf(path), manager));
      const order = {
        actors: { starter: caller },
        logicalStartTime: new Date(),
        arguments: new Map([...saved, ...given]),
      };
      return this.store(application, order, manager);
    });
    await this.enqueue(runId);
    return runId;
  }

  /** Pins the run to the config and the recipes as they are. `manager` holds the pipeline's lock. */
  async store(application: Application, order: RunOrder, manager: EntityManager): Promise<string> {
    const id = randomUUID();
    const used = await this.recipeUses.recipesOf(pathOf(application), manager);
    const recipes = used.map(({ name, version }): [string, number] => [name, version]);
    await manager.insert(Run, {
      id,
      ...pathOf(application),
      ...order,
      arguments: [...order.arguments],
      config: application.definition.config,
      memory: { recipes, workspaces: [], checkpoints: [] },
      results: { stages: [], recipes: [] },
    });
    return id;
  }

  /** A stored run is safe: workers also look for runs that never reached the queue. */
  async enqueue(runId: string): Promise<void> {
    await this.queue.add([runId]).catch((error: unknown) => this.logger.warn(error));
  }
}

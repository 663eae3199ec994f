import { isDeepStrictEqual } from 'node:util';

import { DATA_PIPELINE, type Pipeline, recipesNamedIn } from '@drover/pipeline';
import { HttpStatus, Injectable } from '@nestjs/common';
import { isObject } from 'class-validator';
import { DataSource, type EntityManager } from 'typeorm';

import type { Caller } from '../../authentication/caller';
import { entity } from '../../authorization/authorizable';
import { AuthorizationService } from '../../authorization/authorization.service';
import { insertOrLock } from '../../database/insert-or-lock';
import { ApiError } from '../../http/api-error';
import { SYSTEM_NAMESPACE } from '../../namespaces/namespace.entity';
import { NamespacesService } from '../../namespaces/namespaces.service';
import { RecipeUses } from '../../recipes/recipe-uses.service';
import type { ApplicationPath } from '../paths';
import { SchedulesService } from '../schedules/schedules.service';
import { readOrRefuse, refusalOf } from '../validation/refusal';
import { ValidationService } from '../validation/validation.service';
import { Application, type Definition } from './application.entity';
import { findApplication } from './find-application';

export interface Deployment {
  readonly caller: Caller | undefined;
  readonly path: ApplicationPath;
  readonly upgrade?: boolean;
}

interface ValidPipeline {
  readonly pipeline: Pipeline;
  readonly definition: Definition;
}

@Injectable()
export class DeploymentsService {
  constructor(
    private readonly database: DataSource,
    private readonly namespaces: NamespacesService,
    private readonly authorization: AuthorizationService,
    private readonly validation: ValidationService,
    private readonly recipeUses: RecipeUses,
    private readonly schedules: SchedulesService,
  ) {}

  /** Creates the pipeline, or replaces it unless it must be new. Runs under way keep what they began with. */
  async deploy(deployment: Deployment, exported: unknown, mustBe?: 'new'): Promise<Application> {
    const { caller, path } = deployment;
    const { namespace, application: name } = path;
    refuseReservedName(path);
    // While authentication is off, the deploy makes the namespace.
    if (this.authorization.isOn) await this.namespaces.require(namespace);
    const valid = await this.validate(deployment, exported);

    return this.database.transaction(async (manager) => {
      await this.namespaces.ensure(namespace, manager);
      const row = { namespace, name, definition: { ...valid.definition, config: {} }, revision: 0 };
      const target = entity.application(namespace, name);
      if (await insertOrLock(manager, Application, row, ['namespace', 'name']))
        await this.authorization.admitCreator(caller, target, manager);
      else if (mustBe) throw nameIsTaken(path);
      else await this.authorization.enforce(caller, 'ADMIN', target, manager);
      return this.store(deployment, valid, manager);
    });
  }

  /** What the request leaves out stays as it is. */
  async update(deployment: Deployment, request: unknown): Promise<void> {
    if (!isObject<{ artifact?: unknown; config?: unknown }>(request))
      throw ApiError.badRequest("The body must be a JSON object with 'artifact' or 'config'.");

    for (;;) {
      const { definition, revision } = await findApplication(
        this.database.manager,
        deployment.path,
      );
      const exported = {
        ...definition,
        artifact: request.artifact ?? definition.artifact,
        config: request.config ?? definition.config,
      };
      const { name = definition.artifact.name } = readOrRefuse(exported).artifact;
      if (name !== definition.artifact.name) {
        throw ApiError.badRequest(
          `An update cannot change the artifact from '${definition.artifact.name}' to '${name}'.`,
        );
      }

      const valid = await this.validate(deployment, exported);
      const stored = await this.database.transaction(async (manager) => {
        await this.namespaces.ensure(deployment.path.namespace, manager);
        const current = await findApplication(manager, deployment.path, 'locked');
        return current.revision === revision && this.store(deployment, valid, manager);
      });
      if (stored) return;
    }
  }

  private async validate(deployment: Deployment, sent: unknown): Promise<ValidPipeline> {
    const { caller, path, upgrade } = deployment;
    const checked = await this.validation.checkPipeline(caller, path.namespace, sent, upgrade);
    if (checked.problems.length > 0) throw refusalOf(checked.problems);

    const pipeline = readOrRefuse(checked.exported);
    const { version, __ui__ } = checked.exported as { version?: unknown; __ui__?: unknown };
    const definition: Definition = {
      description: pipeline.description,
      artifact: DATA_PIPELINE,
      config: pipeline.config,
      plugins: pipeline.stages.map(({ name: id, plugin: { name, type } }) => ({ id, name, type })),
      version: ['string', 'number'].includes(typeof version) ? String(version) : undefined,
      __ui__: isObject(__ui__) ? __ui__ : undefined,
    };
    return { pipeline, definition };
  }

  /** `manager` holds the lock on the pipeline's row. */
  private async store(
    { caller, path }: Deployment,
    { pipeline, definition }: ValidPipeline,
    manager: EntityManager,
  ): Promise<Application> {
    const before = await findApplication(manager, path);
    const isChanged = !isDeepStrictEqual(before.definition.config, definition.config);
    const edit = isChanged && { revision: before.revision + 1, editor: caller ?? null };
    const key = { namespace: before.namespace, name: before.name };
    await manager.update(Application, key, { definition, ...edit });

    const recipes = recipesNamedIn(pipeline).map(({ name }) => name);
    await this.recipeUses.replace(path, recipes, manager);
    await this.schedules.followConfig(path, readOrRefuse(before.definition), pipeline, manager);
    return { ...before, definition, ...edit };
  }
}

export function nameIsTaken({ namespace, application }: ApplicationPath): ApiError {
  const message = `There is already a pipeline '${application}' in namespace '${namespace}'. Choose another name.`;
  return new ApiError(HttpStatus.CONFLICT, message);
}

/** CDAP's front-ends ask for these applications, and the server answers for them itself. */
function refuseReservedName({ namespace, application }: ApplicationPath): void {
  const reserved = namespace === SYSTEM_NAMESPACE ? ['dataprep', 'pipeline'] : ['dataprep'];
  if (!reserved.includes(application)) return;
  throw ApiError.badRequest(
    `The application '${application}' is the server's own. Use another name.`,
  );
}

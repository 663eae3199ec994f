import { isDeepStrictEqual } from 'node:util';

import { pipelineOfRecipe, type PluginJson, type SchemaJson } from '@drover/pipeline';
import { HttpStatus, Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

import type { Caller } from '../../authentication/caller';
import { AuthorizationService } from '../../authorization/authorization.service';
import { sampleOf } from '../../executions/sampling.dto';
import { ApiError } from '../../http/api-error';
import { SavedRecipe } from '../../recipes/recipe.entity';
import { RecipesService } from '../../recipes/recipes.service';
import { RecipeWorkers } from '../../workers/recipe-workers.service';
import { BODY_COLUMN } from '../../workspaces/upload';
import { type FilledWorkspace, Workspace } from '../../workspaces/workspace.entity';
import { entityOfWorkspace } from '../../workspaces/workspace-access';
import { WorkspacesService } from '../../workspaces/workspaces.service';
import { ApplicationsService } from '../applications/applications.service';
import { DeploymentsService, nameIsTaken } from '../applications/deployments.service';
import type { CreatePipelineDto } from './recipe-pipeline.dto';
import type { RecipeSurvey } from './survey-recipe';

interface Order {
  readonly caller: Caller | undefined;
  readonly namespace: string;
  readonly request: CreatePipelineDto;
}

/** Makes a pipeline of a recipe, with all else taken from the workspace that it was worked out in. */
@Injectable()
export class RecipePipelines {
  constructor(
    private readonly database: DataSource,
    private readonly authorization: AuthorizationService,
    private readonly recipes: RecipesService,
    private readonly workspaces: WorkspacesService,
    private readonly workers: RecipeWorkers,
    private readonly applications: ApplicationsService,
    private readonly deployments: DeploymentsService,
  ) {}

  /** Deploys it, and returns its export. */
  async create(order: Order): Promise<object> {
    const { caller, namespace, request } = order;
    const path = { namespace, application: request.name };
    if (await this.applications.exists(path)) throw nameIsTaken(path);

    const { directives, workspace } = await this.findParts(order);
    const exported = await this.exportOf(order, directives, workspace);
    const made = request.recipe ? undefined : await this.saveRecipe(order, directives);
    try {
      await this.deployments.deploy({ caller, path }, exported, 'new');
      return exported;
    } catch (error) {
      if (made) await this.withdraw(caller, made);
      throw error;
    }
  }

  private async findParts(
    order: Order,
  ): Promise<{ directives: string[]; workspace?: FilledWorkspace }> {
    const { caller, namespace, request } = order;
    const { recipe } = request;
    const named = request.workspace
      ? await this.readWorkspace(order, request.workspace)
      : undefined;
    if (!recipe) {
      if (named?.directives.length) return { directives: named.directives, workspace: named };
      throw ApiError.badRequest("Name a saved 'recipe', or a 'workspace' that has directives.");
    }

    const saved = await this.recipes.readByName(caller, namespace, recipe.name);
    const { directives } = await this.recipes.versionOf(saved, recipe.version ?? saved.version);
    if (named || (request.source && request.schema)) return { directives, workspace: named };
    const all = await this.database.manager.find(Workspace, {
      select: { namespace: true, id: true, blobId: true, directives: true },
      where: { namespace },
      order: { updatedAt: 'DESC' },
    });
    const alike = all.filter(
      (each) => each.blobId && isDeepStrictEqual(each.directives, directives),
    );
    const newest = (await this.authorization.filter(caller, alike, entityOfWorkspace)).at(0);
    return { directives, workspace: newest && (await this.readWorkspace(order, newest.id)) };
  }

  private async readWorkspace({ caller, namespace }: Order, id: string): Promise<FilledWorkspace> {
    await this.authorization.enforce(caller, 'READ', entityOfWorkspace({ namespace, id }));
    return this.workspaces.getFilled({ namespace, id });
  }

  private async exportOf(
    { caller, namespace, request }: Order,
    directives: readonly string[],
    workspace: FilledWorkspace | undefined,
  ): Promise<object> {
    const input = workspace && { directives, sample: sampleOf(workspace, undefined) };
    const options = { namespace, caller, isLong: true };
    const survey = input && (await this.workers.run('surveyRecipe', input, options));
    const source = pluginOf(request.source) ?? (workspace && survey && sourceOf(workspace, survey));
    const schema = (request.schema as SchemaJson | null | undefined) ?? survey?.schema;
    if (!source || !schema) {
      throw ApiError.badRequest(
        survey
          ? "The recipe lets no row of the workspace through. Give the 'schema' of its result."
          : "No workspace has the recipe's directives. Name a 'workspace', or give 'source' and 'schema'.",
      );
    }

    const { name = request.name, version } = request.recipe ?? {};
    return pipelineOfRecipe({
      name: request.name,
      description: request.description ?? undefined,
      recipe: version ? `${name}@${version}` : name,
      schema,
      field: givesLines(source) ? BODY_COLUMN : undefined,
      source,
      sink: pluginOf(request.sink),
      errorSink: pluginOf(request.errorSink),
    });
  }

  private async withdraw(
    caller: Caller | undefined,
    { namespace, id }: SavedRecipe,
  ): Promise<void> {
    try {
      await this.recipes.remove({ namespace, id }, { caller });
    } catch (error) {
      // Another request has deleted the recipe meanwhile, or has come to use it.
      if (!(error instanceof ApiError)) throw error;
    }
  }

  /** Returns the recipe, unless one of that name already had these directives. */
  private async saveRecipe(order: Order, directives: string[]): Promise<SavedRecipe | undefined> {
    const { caller, namespace, request } = order;
    const key = { namespace, name: request.name };
    if (!(await this.database.manager.existsBy(SavedRecipe, key)))
      return this.recipes.create(key, { description: '', directives }, { caller });

    const existing = await this.recipes.readByName(caller, namespace, key.name);
    if (isDeepStrictEqual(existing.directives, directives)) return undefined;
    throw new ApiError(
      HttpStatus.CONFLICT,
      `The recipe '${key.name}' has other directives. Name it in 'recipe', or choose another name.`,
    );
  }
}

/** The deploy checks its form. */
function pluginOf(json: object | null | undefined): PluginJson | undefined {
  return (json ?? undefined) as PluginJson | undefined;
}

/** A workspace that holds a sample of a connection stands for all that it was sampled from. */
function sourceOf(
  { id, sampleSpec }: FilledWorkspace,
  { column, asText }: RecipeSurvey,
): PluginJson {
  const properties = {
    workspaceId: id,
    ...(column !== BODY_COLUMN && { column }),
    ...(asText && { asText: 'true' }),
  };
  const sampled = sampleSpec?.relatedPlugins.at(0)?.plugin;
  return sampled ?? { name: 'Workspace', type: 'batchsource', properties };
}

/** Such a source adds `offset`, which the recipe did not see in its workspace. */
function givesLines({ name, properties }: Partial<PluginJson>): boolean {
  const format: unknown = properties?.format ?? 'text';
  return (name === 'File' || name === 'S3') && typeof format === 'string' && /^text$/i.test(format);
}

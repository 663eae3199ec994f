import { isDeepStrictEqual } from 'node:util';

import type { SchemaField } from '@drover/runner/summary';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

import type { Caller } from '../authentication/caller';
import { entity } from '../authorization/authorizable';
import { AuthorizationService } from '../authorization/authorization.service';
import { ApiError } from '../http/api-error';
import { contextOfWorkspace } from '../metrics/contexts';
import { RecipeMetrics } from '../metrics/sources/recipe-metrics.service';
import { NamespacesService } from '../namespaces/namespaces.service';
import type { SavedRecipe } from '../recipes/recipe.entity';
import { RecipesService } from '../recipes/recipes.service';
import { RecipeWorkers } from '../workers/recipe-workers.service';
import type { ExecuteInput, ExecuteResult } from '../workers/tasks/execute';
import type {
  FilledWorkspace,
  LastRequest,
  Workspace,
  WorkspaceKey,
} from '../workspaces/workspace.entity';
import { entityOfWorkspace } from '../workspaces/workspace-access';
import { WorkspacesService } from '../workspaces/workspaces.service';
import { DEFAULT_RESULTS, type ExecuteRequestDto } from './execute-request.dto';
import type { RecipeChoiceDto } from './recipe-choice.dto';
import { sampleOf } from './sampling.dto';

export interface Executed {
  readonly result: ExecuteResult;
  readonly saved?: SavedRecipe;
}

@Injectable()
export class ExecutionsService {
  constructor(
    private readonly database: DataSource,
    private readonly workers: RecipeWorkers,
    private readonly workspaces: WorkspacesService,
    private readonly recipes: RecipesService,
    private readonly namespaces: NamespacesService,
    private readonly authorization: AuthorizationService,
    private readonly metrics: RecipeMetrics,
  ) {}

  /**
   * Runs request 1.0. Only once it has succeeded is the recipe saved, and the request kept with the
   * workspace, if the caller may write to it.
   */
  async execute(
    caller: Caller | undefined,
    key: WorkspaceKey,
    request: ExecuteRequestDto,
  ): Promise<Executed> {
    const { save, name } = request.recipe;
    if (save && name)
      await this.authorization.enforce(caller, 'WRITE', entity.recipe(key.namespace, name));
    const workspace = await this.workspaces.getFilled(key);
    const results = request.workspace?.results ?? DEFAULT_RESULTS;
    const result = await this.run(caller, workspace, request, { results });
    return { result, saved: await this.keep(caller, workspace, request) };
  }

  /** Gives every row that comes out, and stores nothing. */
  async preview(
    caller: Caller | undefined,
    key: WorkspaceKey,
    request: ExecuteRequestDto,
  ): Promise<ExecuteResult> {
    return this.run(caller, await this.workspaces.getFilled(key), request, { results: Infinity });
  }

  /** Gives no rows, and stores nothing. */
  async survey(
    caller: Caller | undefined,
    key: WorkspaceKey,
    request: ExecuteRequestDto,
    survey: ExecuteInput['survey'],
  ): Promise<ExecuteResult> {
    return this.run(caller, await this.workspaces.getFilled(key), request, { results: 0, survey });
  }

  async schema(
    caller: Caller | undefined,
    key: WorkspaceKey,
    request: ExecuteRequestDto,
  ): Promise<SchemaField[]> {
    const { fields = [] } = await this.survey(caller, key, request, 'schema');
    if (fields.length > 0) return fields;
    throw ApiError.badRequest(
      'No column has a value, so there is no schema. Sample more rows, or filter fewer out.',
    );
  }

  /** The directives that a request gives or names. With neither, `fallback` if there is one. */
  async directivesOf(
    caller: Caller | undefined,
    namespace: string,
    choice: RecipeChoiceDto,
    fallback?: string[],
  ): Promise<string[]> {
    const { directives, recipe } = choice;
    if (directives && recipe) {
      throw ApiError.badFields([
        { field: 'recipe', message: "must not be given beside 'directives'" },
      ]);
    }
    if (recipe) {
      const saved = await this.recipes.readByName(caller, namespace, recipe.name);
      return (recipe.version ? await this.recipes.versionOf(saved, recipe.version) : saved)
        .directives;
    }
    const given = directives ?? fallback;
    if (given) return given;
    const message = "must be a list of texts, unless 'recipe' names a saved recipe";
    throw ApiError.badFields([{ field: 'directives', message }]);
  }

  private run(
    caller: Caller | undefined,
    workspace: FilledWorkspace,
    { recipe, sampling }: ExecuteRequestDto,
    wanted: Pick<ExecuteInput, 'results' | 'survey'>,
  ): Promise<ExecuteResult> {
    const sample = sampleOf(workspace, sampling ?? {});
    const execution = this.workers.run(
      'execute',
      { directives: recipe.directives, sample, ...wanted },
      { namespace: workspace.namespace, caller },
    );
    return this.metrics.measure(contextOfWorkspace(workspace), execution);
  }

  private async keep(
    caller: Caller | undefined,
    workspace: Workspace,
    request: ExecuteRequestDto,
  ): Promise<SavedRecipe | undefined> {
    const { directives, save, name } = request.recipe;
    const changes = { directives, lastRequest: lastRequestOf(request) };
    const mayWrite = await this.authorization.allows(caller, 'WRITE', entityOfWorkspace(workspace));
    if (save && name) {
      return this.database.transaction(async (manager) => {
        // A namespace is locked before what it holds, or this would deadlock with its deletion.
        await this.namespaces.ensure(workspace.namespace, manager);
        if (mayWrite) await this.workspaces.update(workspace, changes, manager);
        return this.recipes.saveDirectives(
          manager,
          { namespace: workspace.namespace, name },
          directives,
          caller,
        );
      });
    }

    // A front-end sends the same request again on every reload, and that needs no write.
    const stored = { directives: workspace.directives, lastRequest: workspace.lastRequest };
    if (mayWrite && !isDeepStrictEqual(changes, stored))
      await this.workspaces.update(workspace, changes);
    return undefined;
  }
}

function lastRequestOf({
  workspace,
  recipe,
  sampling,
  properties,
}: ExecuteRequestDto): LastRequest {
  const sections = {
    workspace,
    recipe: { save: recipe.save, name: recipe.name },
    sampling,
    properties,
  };
  // Through JSON, to be just what the database will give back.
  return JSON.parse(JSON.stringify(sections)) as LastRequest;
}

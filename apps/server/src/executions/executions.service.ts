import { isDeepStrictEqual } from 'node:util';

import type { SchemaField } from '@drover/runner/summary';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

import { ApiError } from '../http/api-error';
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
  ) {}

  /** Runs request 1.0. Only once it has succeeded is the request kept, and the recipe saved. */
  async execute(key: WorkspaceKey, request: ExecuteRequestDto): Promise<Executed> {
    const workspace = await this.workspaces.getFilled(key);
    const results = request.workspace?.results ?? DEFAULT_RESULTS;
    const result = await this.run(workspace, request, { results });
    return { result, saved: await this.keep(workspace, request) };
  }

  /** Gives every row that comes out, and stores nothing. */
  async preview(key: WorkspaceKey, request: ExecuteRequestDto): Promise<ExecuteResult> {
    return this.run(await this.workspaces.getFilled(key), request, { results: Infinity });
  }

  /** Gives no rows, and stores nothing. */
  async survey(
    key: WorkspaceKey,
    request: ExecuteRequestDto,
    survey: ExecuteInput['survey'],
  ): Promise<ExecuteResult> {
    return this.run(await this.workspaces.getFilled(key), request, { results: 0, survey });
  }

  async schema(key: WorkspaceKey, request: ExecuteRequestDto): Promise<SchemaField[]> {
    const { fields = [] } = await this.survey(key, request, 'schema');
    if (fields.length > 0) return fields;
    throw ApiError.badRequest(
      'No column has a value, so there is no schema. Sample more rows, or filter fewer out.',
    );
  }

  /** The directives that a request gives or names. With neither, `fallback` if there is one. */
  async directivesOf(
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
      const saved = await this.recipes.getByName(namespace, recipe.name);
      return (recipe.version ? await this.recipes.versionOf(saved, recipe.version) : saved)
        .directives;
    }
    const given = directives ?? fallback;
    if (given) return given;
    const message = "must be a list of texts, unless 'recipe' names a saved recipe";
    throw ApiError.badFields([{ field: 'directives', message }]);
  }

  private run(
    workspace: FilledWorkspace,
    { recipe, sampling }: ExecuteRequestDto,
    wanted: Pick<ExecuteInput, 'results' | 'survey'>,
  ): Promise<ExecuteResult> {
    const sample = sampleOf(workspace, sampling ?? {});
    return this.workers.run(
      'execute',
      { directives: recipe.directives, sample, ...wanted },
      workspace,
    );
  }

  private async keep(
    workspace: Workspace,
    request: ExecuteRequestDto,
  ): Promise<SavedRecipe | undefined> {
    const { directives, save, name } = request.recipe;
    const changes = { directives, lastRequest: lastRequestOf(request) };
    if (save && name) {
      return this.database.transaction(async (manager) => {
        // A namespace is locked before what it holds, or this would deadlock with its deletion.
        await this.namespaces.ensure(workspace.namespace, manager);
        await this.workspaces.update(workspace, changes, manager);
        return this.recipes.saveDirectives(
          manager,
          { namespace: workspace.namespace, name },
          directives,
        );
      });
    }

    // A front-end sends the same request again on every reload, and that needs no write.
    const stored = { directives: workspace.directives, lastRequest: workspace.lastRequest };
    if (!isDeepStrictEqual(changes, stored)) await this.workspaces.update(workspace, changes);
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

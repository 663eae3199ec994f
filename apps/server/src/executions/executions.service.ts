import { isDeepStrictEqual } from 'node:util';

import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

import { ApiError } from '../http/api-error';
import type { SavedRecipe } from '../recipes/recipe.entity';
import { RecipesService } from '../recipes/recipes.service';
import { RecipeWorkers } from '../workers/recipe-workers.service';
import type { PreviewResult } from '../workers/tasks/preview-result';
import type { LastRequest, Workspace, WorkspaceKey } from '../workspaces/workspace.entity';
import { WorkspacesService } from '../workspaces/workspaces.service';
import { DEFAULT_RESULTS, type ExecuteRequestDto } from './execute-request.dto';
import type { RecipeChoiceDto } from './recipe-choice.dto';
import { sampleOf } from './sampling.dto';

export interface Executed {
  readonly result: PreviewResult;
  readonly saved?: SavedRecipe;
}

@Injectable()
export class ExecutionsService {
  constructor(
    private readonly database: DataSource,
    private readonly workers: RecipeWorkers,
    private readonly workspaces: WorkspacesService,
    private readonly recipes: RecipesService,
  ) {}

  /** Runs request 1.0. Only once it has succeeded is the request kept, and the recipe saved. */
  async execute(key: WorkspaceKey, request: ExecuteRequestDto): Promise<Executed> {
    const workspace = await this.workspaces.getFilled(key);
    const result = await this.workers.run(
      'execute',
      {
        directives: request.recipe.directives,
        sample: sampleOf(workspace, request.sampling ?? {}),
        results: request.workspace?.results ?? DEFAULT_RESULTS,
      },
      key,
    );
    return { result, saved: await this.keep(workspace, request) };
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

  private async keep(
    workspace: Workspace,
    request: ExecuteRequestDto,
  ): Promise<SavedRecipe | undefined> {
    const { directives, save, name } = request.recipe;
    const changes = { directives, lastRequest: lastRequestOf(request) };
    if (save && name) {
      return this.database.transaction(async (manager) => {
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

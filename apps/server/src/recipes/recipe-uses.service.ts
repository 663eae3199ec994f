import { HttpStatus, Injectable } from '@nestjs/common';
import { DataSource, type EntityManager, In } from 'typeorm';

import type { Caller } from '../authentication/caller';
import { entity } from '../authorization/authorizable';
import { AuthorizationService } from '../authorization/authorization.service';
import { ApiError } from '../http/api-error';
import { SavedRecipe } from './recipe.entity';
import { RecipeUse } from './recipe-use.entity';

type User = Pick<RecipeUse, 'namespace' | 'application'>;

/** Which pipelines use which recipes. A deploy and a recipe's deletion take turns on the recipe's row. */
@Injectable()
export class RecipeUses {
  constructor(
    private readonly database: DataSource,
    private readonly authorization: AuthorizationService,
  ) {}

  /** The names of those that the caller may see. */
  async pipelinesOf(
    caller: Caller | undefined,
    { id }: SavedRecipe,
    manager = this.database.manager,
  ): Promise<string[]> {
    const uses = await manager.find(RecipeUse, {
      where: { recipeId: id },
      order: { application: 'ASC' },
    });
    const seen = await this.authorization.filter(
      caller,
      uses,
      ({ namespace, application }) => entity.application(namespace, application),
      'READ',
      manager,
    );
    return seen.map(({ application }) => application);
  }

  async recipesOf(
    { namespace, application }: User,
    manager: EntityManager,
  ): Promise<SavedRecipe[]> {
    const uses = await manager.findBy(RecipeUse, { namespace, application });
    return manager.findBy(SavedRecipe, { id: In(uses.map(({ recipeId }) => recipeId)) });
  }

  async replace(user: User, names: readonly string[], manager: EntityManager): Promise<void> {
    const { namespace, application } = user;
    await manager.delete(RecipeUse, { namespace, application });
    for (const name of [...new Set(names)].sort()) {
      const lock = { mode: 'pessimistic_read' } as const;
      const recipe = await manager.findOne(SavedRecipe, { where: { namespace, name }, lock });
      if (!recipe)
        throw ApiError.badRequest(`There is no recipe '${name}' in namespace '${namespace}'.`);
      await manager.insert(RecipeUse, { namespace, application, recipeId: recipe.id });
    }
  }

  /** Throws the 409. `manager` holds the lock on the recipe's row. */
  async refuseIfUsed(
    caller: Caller | undefined,
    recipe: SavedRecipe,
    change: 'deleted' | 'renamed',
    manager: EntityManager,
  ): Promise<void> {
    const count = await manager.countBy(RecipeUse, { recipeId: recipe.id });
    if (count === 0) return;

    const users = (await this.pipelinesOf(caller, recipe, manager)).map((name) => `'${name}'`);
    if (users.length < count) users.push(`${count - users.length} that you may not see`);
    throw new ApiError(
      HttpStatus.CONFLICT,
      `The recipe '${recipe.name}' cannot be ${change} while pipelines use it: ${users.join(', ')}. ` +
        'Change or delete those first.',
    );
  }
}

import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';

import { Injectable } from '@nestjs/common';
import { isUUID } from 'class-validator';
import { DataSource, type EntityManager } from 'typeorm';

import { ApiError } from '../http/api-error';
import { type RecipeContent, RecipeVersion, SavedRecipe } from './recipe.entity';

@Injectable()
export class RecipesService {
  constructor(private readonly database: DataSource) {}

  async getByName(namespace: string, name: string): Promise<SavedRecipe> {
    const recipe = await this.database.manager.findOneBy(SavedRecipe, { namespace, name });
    if (recipe) return recipe;
    throw ApiError.notFound(`There is no recipe '${name}' in namespace '${namespace}'.`);
  }

  async getById(namespace: string, id: string): Promise<SavedRecipe> {
    const recipe =
      isUUID(id) && (await this.database.manager.findOneBy(SavedRecipe, { namespace, id }));
    if (recipe) return recipe;
    throw ApiError.notFound(`There is no recipe with the id '${id}' in namespace '${namespace}'.`);
  }

  versionsOf({ id }: SavedRecipe): Promise<RecipeVersion[]> {
    return this.database.manager.find(RecipeVersion, {
      where: { recipeId: id },
      order: { version: 'ASC' },
    });
  }

  async versionOf(recipe: SavedRecipe, version: number): Promise<RecipeVersion> {
    const found = await this.database.manager.findOneBy(RecipeVersion, {
      recipeId: recipe.id,
      version,
    });
    if (found) return found;
    throw ApiError.notFound(
      `The recipe '${recipe.name}' has no version ${version}. Its latest is ${recipe.version}.`,
    );
  }

  /** Creates the recipe, or adds a version if its directives differ. `manager` is in a transaction. */
  async saveDirectives(
    manager: EntityManager,
    { namespace, name }: Pick<SavedRecipe, 'namespace' | 'name'>,
    directives: string[],
  ): Promise<SavedRecipe> {
    // Whether it inserts or updates, this locks the row, so that saves of one name take turns.
    const unsaved = {
      id: randomUUID(),
      namespace,
      name,
      description: '',
      directives: [],
      version: 0,
    };
    await manager
      .createQueryBuilder()
      .insert()
      .into(SavedRecipe)
      .values(unsaved)
      .orUpdate(['name'], ['namespace', 'name'])
      .execute();

    const recipe = await manager.findOneByOrFail(SavedRecipe, { namespace, name });
    return this.addVersion(manager, recipe, { description: recipe.description, directives });
  }

  /** The caller holds the lock on the recipe's row. */
  private async addVersion(
    manager: EntityManager,
    recipe: SavedRecipe,
    content: RecipeContent,
  ): Promise<SavedRecipe> {
    const { id, description, directives } = recipe;
    if (recipe.version > 0 && isDeepStrictEqual(content, { description, directives }))
      return recipe;

    // `now()` is when the transaction began, which may be before the version that it waited for.
    const version = recipe.version + 1;
    const updatedAt = (): string => (version === 1 ? 'created_at' : 'clock_timestamp()');
    await manager.update(SavedRecipe, { id }, { ...content, version, updatedAt });
    const saved = await manager.findOneByOrFail(SavedRecipe, { id });
    await manager.insert(RecipeVersion, {
      recipeId: id,
      version,
      ...content,
      createdAt: saved.updatedAt,
    });
    return saved;
  }
}

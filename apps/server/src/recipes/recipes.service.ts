import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';

import { HttpStatus, Injectable } from '@nestjs/common';
import { isUUID } from 'class-validator';
import { DataSource, type EntityManager } from 'typeorm';

import type { Caller } from '../authentication/caller';
import { entity } from '../authorization/authorizable';
import { AuthorizationService } from '../authorization/authorization.service';
import { insertOrLock } from '../database/insert-or-lock';
import { ApiError } from '../http/api-error';
import { NamespacesService } from '../namespaces/namespaces.service';
import type { Edit } from './edit';
import { checkIfMatch } from './entity-tag';
import { type RecipeContent, RecipeVersion, SavedRecipe } from './recipe.entity';
import { RecipeUses } from './recipe-uses.service';

type ByName = Pick<SavedRecipe, 'namespace' | 'name'>;
type ById = Pick<SavedRecipe, 'namespace' | 'id'>;
type NamedContent = RecipeContent & { readonly name: string };

const UNIQUE_VIOLATION = '23505';
/** Two recipes that take each other's names at once wait for each other. */
const DEADLOCK = '40P01';

/** Every change is made under the lock on the recipe's row, so that changes take turns. */
@Injectable()
export class RecipesService {
  constructor(
    private readonly database: DataSource,
    private readonly namespaces: NamespacesService,
    private readonly authorization: AuthorizationService,
    private readonly uses: RecipeUses,
  ) {}

  getByName(namespace: string, name: string): Promise<SavedRecipe> {
    return find(this.database.manager, { namespace, name });
  }

  /** For a recipe that a request or a pipeline names, which no route's declaration covers. */
  async readByName(
    caller: Caller | undefined,
    namespace: string,
    name: string,
  ): Promise<SavedRecipe> {
    await this.authorization.enforce(caller, 'READ', entity.recipe(namespace, name));
    return this.getByName(namespace, name);
  }

  getById(namespace: string, id: string): Promise<SavedRecipe> {
    return find(this.database.manager, { namespace, id });
  }

  versionsOf({ id }: SavedRecipe): Promise<RecipeVersion[]> {
    return this.database.manager.find(RecipeVersion, {
      where: { recipeId: id },
      order: { version: 'ASC' },
    });
  }

  async versionOf(
    recipe: SavedRecipe,
    version: number,
    manager = this.database.manager,
  ): Promise<RecipeVersion> {
    const found = await manager.findOneBy(RecipeVersion, { recipeId: recipe.id, version });
    if (found) return found;
    throw ApiError.notFound(
      `The recipe '${recipe.name}' has no version ${version}. Its latest is ${recipe.version}.`,
    );
  }

  create(key: ByName, content: RecipeContent, { caller }: Edit): Promise<SavedRecipe> {
    return this.database.transaction(async (manager) => {
      const recipe = await this.claim(manager, key, caller);
      if (recipe.version > 0) throw nameIsTaken(key);
      return addVersion(manager, recipe, content, caller);
    });
  }

  async update(key: ById, content: NamedContent, edit: Edit): Promise<SavedRecipe> {
    try {
      return await this.database.transaction(async (manager) => {
        const recipe = await find(manager, key, 'locked');
        if (content.name !== recipe.name) {
          await this.moveGrants(manager, recipe, content.name, edit.caller);
          await this.uses.refuseIfUsed(edit.caller, recipe, 'renamed', manager);
        }
        checkIfMatch(edit.ifMatch, recipe);
        return addVersion(manager, recipe, content, edit.caller);
      });
    } catch (error) {
      const { code } = error as { code?: string };
      if (code !== UNIQUE_VIOLATION && code !== DEADLOCK) throw error;
      throw nameIsTaken({ namespace: key.namespace, name: content.name });
    }
  }

  remove(key: ById, { caller, ifMatch }: Edit): Promise<void> {
    return this.database.transaction(async (manager) => {
      const recipe = await find(manager, key, 'locked');
      checkIfMatch(ifMatch, recipe);
      await this.uses.refuseIfUsed(caller, recipe, 'deleted', manager);
      await manager.delete(SavedRecipe, { id: recipe.id });
      await this.authorization.forget([entity.recipe(recipe.namespace, recipe.name)], manager);
    });
  }

  /** Saves an old version's content as a new version. The name stays. */
  restore(key: ByName, version: number, edit: Edit): Promise<SavedRecipe> {
    return this.database.transaction(async (manager) => {
      const recipe = await find(manager, key, 'locked');
      const { description, directives } = await this.versionOf(recipe, version, manager);
      checkIfMatch(edit.ifMatch, recipe);
      return addVersion(manager, recipe, { description, directives }, edit.caller);
    });
  }

  /** Creates the recipe, or changes what is given of it. */
  put(key: ByName, changes: Partial<RecipeContent>, edit: Edit): Promise<SavedRecipe> {
    return this.database.transaction(async (manager) => {
      const recipe = await this.claim(manager, key, edit.caller);
      checkIfMatch(edit.ifMatch, recipe);
      return addVersion(manager, recipe, changes, edit.caller);
    });
  }

  /** Creates the recipe, or adds a version if its directives differ. `manager` is in a transaction. */
  async saveDirectives(
    manager: EntityManager,
    key: ByName,
    directives: string[],
    caller: Caller | undefined,
  ): Promise<SavedRecipe> {
    return addVersion(manager, await this.claim(manager, key, caller), { directives }, caller);
  }

  /** Locks the recipe of that name. If there is none, it is made, at version 0. */
  private async claim(
    manager: EntityManager,
    { namespace, name }: ByName,
    caller: Caller | undefined,
  ): Promise<SavedRecipe> {
    await this.namespaces.ensure(namespace, manager);
    const empty = {
      id: randomUUID(),
      namespace,
      name,
      description: '',
      directives: [],
      version: 0,
    };
    if (await insertOrLock(manager, SavedRecipe, empty, ['namespace', 'name']))
      await this.authorization.admitCreator(caller, entity.recipe(namespace, name), manager);
    return find(manager, { namespace, name });
  }

  /** Renaming takes one name away and makes another, so it needs what deleting and creating do. */
  private async moveGrants(
    manager: EntityManager,
    { namespace, name }: ByName,
    newName: string,
    caller: Caller | undefined,
  ): Promise<void> {
    const from = entity.recipe(namespace, name);
    await this.authorization.enforce(caller, 'ADMIN', from, manager);
    await this.authorization.enforce(caller, 'WRITE', entity.namespace(namespace), manager);
    await this.authorization.move(from, entity.recipe(namespace, newName), manager);
  }
}

async function find(
  manager: EntityManager,
  where: ByName | ById,
  locked?: 'locked',
): Promise<SavedRecipe> {
  const lock = locked && ({ mode: 'pessimistic_write' } as const);
  const mayExist = 'name' in where || isUUID(where.id);
  const recipe = mayExist && (await manager.findOne(SavedRecipe, { where, lock }));
  if (recipe) return recipe;

  const sought = 'name' in where ? `'${where.name}'` : `with the id '${where.id}'`;
  throw ApiError.notFound(`There is no recipe ${sought} in namespace '${where.namespace}'.`);
}

/** Adds none if nothing changes. The caller holds the lock on the recipe's row. */
async function addVersion(
  manager: EntityManager,
  recipe: SavedRecipe,
  changes: Partial<NamedContent>,
  author: Caller | undefined,
): Promise<SavedRecipe> {
  const { id } = recipe;
  const before = [recipe.name, recipe.description, recipe.directives] as const;
  const { name = before[0], description = before[1], directives = before[2] } = changes;
  if (recipe.version > 0 && isDeepStrictEqual([name, description, directives], before))
    return recipe;

  // `now()` is when the transaction began, which may be before the version that it waited for.
  const version = recipe.version + 1;
  const updatedAt = (): string => (version === 1 ? 'created_at' : 'clock_timestamp()');
  const content = { description, directives, version };
  await manager.update(SavedRecipe, { id }, { ...content, name, updatedAt });
  const saved = await manager.findOneByOrFail(SavedRecipe, { id });
  await manager.insert(RecipeVersion, {
    ...content,
    recipeId: id,
    author: author?.name,
    createdAt: saved.updatedAt,
  });
  return saved;
}

function nameIsTaken({ namespace, name }: ByName): ApiError {
  const message = `There is already a recipe '${name}' in namespace '${namespace}'. Choose another name.`;
  return new ApiError(HttpStatus.CONFLICT, message);
}

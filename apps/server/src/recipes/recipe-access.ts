import { isUUID } from 'class-validator';

import { type Action, entity } from '../authorization/authorizable';
import { patternOf } from '../authorization/entity-pattern';
import { type AccessRule, type EntityInPath, theNamespace } from '../authorization/needs';
import { isName } from '../http/fields';
import { SavedRecipe } from './recipe.entity';

export const theRecipe: EntityInPath = ({ namespace, name }) => entity.recipe(namespace, name);

/**
 * The action on the recipe whose id is in the path. An unknown id asks for it on the namespace. The
 * refusal is the same either way, so that it tells neither the recipe's name nor that there is one.
 */
export function onRecipeWithId(action: Action, parameter = 'id'): AccessRule {
  return {
    async check({ caller, path, authorization, database }) {
      const { namespace, [parameter]: id } = path;
      const recipe =
        isName(namespace) &&
        isUUID(id) &&
        (await database.manager.findOne(SavedRecipe, {
          select: { id: true, name: true },
          where: { namespace, id },
        }));
      const target = recipe ? entity.recipe(namespace, recipe.name) : theNamespace(path);
      if (await authorization.allows(caller, action, target)) return;
      throw authorization.refusal(caller, action, patternOf(entity.recipe(namespace, id)));
    },
  };
}

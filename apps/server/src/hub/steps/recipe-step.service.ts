import type { RecipeWork } from '@drover/hub';
import { Injectable } from '@nestjs/common';

import { RecipesService } from '../../recipes/recipes.service';
import type { StepResultDto } from '../install.dto';
import {
  alreadyThere,
  directivesOf,
  type Installer,
  isCreated,
  requireName,
  resultOf,
} from './step';

@Injectable()
export class RecipeStep {
  constructor(private readonly recipes: RecipesService) {}

  async save({ caller, namespace }: Installer, work: RecipeWork): Promise<StepResultDto> {
    const { name, description } = work;
    requireName(name, "A recipe's name");
    const content = { description, directives: directivesOf(work.directives) };
    const recipe = { type: 'recipe', id: name } as const;
    return (await isCreated(this.recipes.create({ namespace, name }, content, { caller })))
      ? resultOf('done', `Saved the recipe '${name}'.`, recipe)
      : alreadyThere(recipe);
  }
}

import { Entity, PrimaryColumn } from 'typeorm';

/** A deployed pipeline names a saved recipe, which therefore keeps its name and cannot be deleted. */
@Entity('recipe_uses')
export class RecipeUse {
  @PrimaryColumn('text')
  namespace!: string;

  @PrimaryColumn('text')
  application!: string;

  @PrimaryColumn('uuid', { name: 'recipe_id' })
  recipeId!: string;
}

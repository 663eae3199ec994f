import { Column, Entity, PrimaryColumn, VirtualColumn } from 'typeorm';

export interface RecipeContent {
  readonly description: string;
  readonly directives: string[];
}

/** A recipe with the content of its latest version, so that reading or listing it needs no join. */
@Entity('recipes')
export class SavedRecipe implements RecipeContent {
  @PrimaryColumn('uuid')
  id!: string;

  @Column('text')
  namespace!: string;

  @VirtualColumn('json', {
    query: (recipe) => `SELECT description FROM namespaces WHERE name = ${recipe}.namespace`,
  })
  namespaceDescription!: string;

  @Column('text')
  name!: string;

  @Column('json')
  description!: string;

  @Column('json')
  directives!: string[];

  @Column('integer')
  version!: number;

  @Column('timestamptz', { name: 'created_at' })
  createdAt!: Date;

  @Column('timestamptz', { name: 'updated_at' })
  updatedAt!: Date;
}

/** One save that changed a recipe. It is never changed itself. */
@Entity('recipe_versions')
export class RecipeVersion implements RecipeContent {
  @PrimaryColumn('uuid', { name: 'recipe_id' })
  recipeId!: string;

  /** From 1. */
  @PrimaryColumn('integer')
  version!: number;

  @Column('json')
  description!: string;

  @Column('json')
  directives!: string[];

  /** Null when the server did not know its caller. */
  @Column('text', { nullable: true })
  author!: string | null;

  @Column('timestamptz', { name: 'created_at' })
  createdAt!: Date;
}

import { ApiProperty } from '@nestjs/swagger';

import { ListDto } from '../http/envelopes';
import {
  ChoiceField,
  type FieldOptions,
  IntegerParameter,
  NameField,
  PatternField,
} from '../http/fields';
import { NamespaceIdDto, namespaceIdOf, NamespacePath } from '../namespaces/namespace.dto';
import type { RecipeVersion, SavedRecipe } from './recipe.entity';

export const DEFAULT_PAGE_SIZE = 10;
const LARGEST_PAGE = 10_000;

/** CDAP's rule, and `-` and `_`. */
export function RecipeNameField(options: FieldOptions): PropertyDecorator {
  const rule = 'a name of up to 255 ASCII letters, digits, spaces, - or _';
  return PatternField({ example: 'my-recipe', ...options }, /^(?=.*\S)[\w -]{1,255}$/, rule);
}

export class RecipeNamePath extends NamespacePath {
  @NameField({ description: "The recipe's name.", example: 'my-recipe' })
  readonly name!: string;
}

export class RecipeVersionPath extends RecipeNamePath {
  @IntegerParameter({ description: 'The version, from 1.', example: 1 })
  readonly version!: number;
}

export class RecipeIdPath extends NamespacePath {
  @NameField({ description: "The recipe's id.", example: '6f1c0b9e-52a4-4b0e-9a55-0d6f4d1b7c21' })
  readonly id!: string;
}

export class RecipePageQuery {
  @IntegerParameter(
    { description: 'The most recipes to give.', default: DEFAULT_PAGE_SIZE },
    1,
    LARGEST_PAGE,
  )
  readonly pageSize?: number;

  @PatternField(
    { description: 'The `nextPageToken` of the page before.', optional: true },
    /^[ -~]*$/,
    'the nextPageToken of the page before',
  )
  readonly pageToken?: string;

  @ChoiceField({ description: 'What to sort by.', default: 'name' }, ['name', 'updated'])
  readonly sortBy?: 'name' | 'updated';

  @ChoiceField({ description: 'Which way to sort.', default: 'asc' }, ['asc', 'desc'])
  readonly sortOrder?: 'asc' | 'desc';
}

class RecipeIdDto {
  @ApiProperty()
  namespace!: NamespaceIdDto;

  @ApiProperty({ format: 'uuid' })
  recipeId!: string;
}

export class RecipeDto {
  @ApiProperty()
  recipeId!: RecipeIdDto;

  @ApiProperty({ example: 'my-recipe' })
  recipeName!: string;

  @ApiProperty({ example: '' })
  description!: string;

  @ApiProperty({ type: [String], example: ['parse-as-csv body ,', 'drop body'] })
  directives!: string[];

  @ApiProperty({ type: 'integer', example: 1, description: 'Each save that changes it adds one.' })
  version!: number;

  @ApiProperty({ type: 'integer', format: 'int64' })
  createdTimeMillis!: number;

  @ApiProperty({ type: 'integer', format: 'int64', description: 'When this version was saved.' })
  updatedTimeMillis!: number;

  @ApiProperty({ type: 'integer', example: 2 })
  recipeStepsCount!: number;
}

export class RecipePageDto extends ListDto<RecipeDto> {
  @ApiProperty({ type: [RecipeDto] })
  override values!: RecipeDto[];

  @ApiProperty({ example: '', description: 'Empty on the last page.' })
  nextPageToken!: string;
}

/** The recipe as it is, or as it was at a version. */
export function recipeDtoOf(recipe: SavedRecipe, at?: RecipeVersion): RecipeDto {
  const { description, directives, version } = at ?? recipe;
  return {
    recipeId: { namespace: namespaceIdOf(recipe.namespace), recipeId: recipe.id },
    recipeName: recipe.name,
    description,
    directives,
    version,
    createdTimeMillis: recipe.createdAt.getTime(),
    updatedTimeMillis: (at?.createdAt ?? recipe.updatedAt).getTime(),
    recipeStepsCount: directives.length,
  };
}

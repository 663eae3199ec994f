import { applyDecorators } from '@nestjs/common';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { ArrayNotEmpty } from 'class-validator';

import { ListDto } from '../http/envelopes';
import {
  ChoiceField,
  type FieldOptions,
  IntegerParameter,
  NameField,
  PatternField,
  TextField,
  TextListField,
} from '../http/fields';
import { NamespaceIdDto, namespaceIdOf, NamespacePath } from '../namespaces/namespace.dto';
import type { RecipeVersion, SavedRecipe } from './recipe.entity';

export const DEFAULT_PAGE_SIZE = 10;
const LARGEST_PAGE = 10_000;

const ID_EXAMPLE = '6f1c0b9e-52a4-4b0e-9a55-0d6f4d1b7c21';
const TIME_EXAMPLE = 1_797_811_200_000;
const DIRECTIVES_EXAMPLE = ['parse-as-csv body ,', 'drop body'];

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
  @NameField({ description: "The recipe's id.", example: ID_EXAMPLE })
  readonly id!: string;
}

export class SaveRecipeDto {
  @RecipeNameField({ description: 'Unique in the namespace.' })
  readonly recipeName!: string;

  @TextField({ description: 'What it is for. It may be empty.', example: 'Splits the lines' })
  readonly description!: string;

  @applyDecorators(
    TextListField({
      description: 'The entries. They are not checked.',
      example: DIRECTIVES_EXAMPLE,
    }),
    ArrayNotEmpty({ message: 'must be a list of at least one text' }),
  )
  readonly directives!: string[];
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

class RecipeNamespaceDto extends NamespaceIdDto {
  @ApiProperty({ example: '' })
  description!: string;
}

class RecipeIdDto {
  @ApiProperty()
  namespace!: RecipeNamespaceDto;

  @ApiProperty({ example: ID_EXAMPLE })
  recipeId!: string;
}

export class RecipeDto {
  @ApiProperty()
  recipeId!: RecipeIdDto;

  @ApiProperty({ example: 'my-recipe' })
  recipeName!: string;

  @ApiProperty({ example: '' })
  description!: string;

  @ApiProperty({ type: [String], example: DIRECTIVES_EXAMPLE })
  directives!: string[];

  @ApiProperty({ type: 'integer', example: 1, description: 'Each save that changes it adds one.' })
  version!: number;

  @ApiProperty({ type: 'integer', format: 'int64', example: TIME_EXAMPLE })
  createdTimeMillis!: number;

  @ApiProperty({
    type: 'integer',
    format: 'int64',
    example: TIME_EXAMPLE,
    description: 'When this version was saved.',
  })
  updatedTimeMillis!: number;

  @ApiProperty({ type: 'integer', example: 2 })
  recipeStepsCount!: number;

  @ApiPropertyOptional({
    type: [String],
    description:
      'The pipelines that use it and that the caller may read, if any. Only a GET of one recipe tells.',
  })
  pipelines?: string[];
}

export class RecipeVersionDto extends RecipeDto {
  @ApiPropertyOptional({ example: 'ana', description: 'Absent if the caller was not signed in.' })
  author?: string;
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
  const namespace = {
    ...namespaceIdOf(recipe.namespace),
    description: recipe.namespaceDescription,
  };
  return {
    recipeId: { namespace, recipeId: recipe.id },
    recipeName: recipe.name,
    description,
    directives,
    version,
    createdTimeMillis: recipe.createdAt.getTime(),
    updatedTimeMillis: (at?.createdAt ?? recipe.updatedAt).getTime(),
    recipeStepsCount: directives.length,
  };
}

export function versionDtoOf(recipe: SavedRecipe, at: RecipeVersion): RecipeVersionDto {
  return { ...recipeDtoOf(recipe, at), author: at.author ?? undefined };
}

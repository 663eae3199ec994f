import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';

import { ApiListResponse, type ListDto, listOf } from '../http/envelopes';
import { Operation } from '../http/operation';
import { V2 } from '../http/paths';
import { NamespacePath } from '../namespaces/namespace.dto';
import {
  RecipeDto,
  recipeDtoOf,
  RecipeIdPath,
  RecipeNamePath,
  RecipePageDto,
  RecipePageQuery,
  RecipeVersionPath,
} from './recipe.dto';
import { RecipePagesService } from './recipe-pages.service';
import { RecipesService } from './recipes.service';

@ApiTags('recipes')
@Controller(`${V2}/recipes`)
export class RecipesController {
  constructor(
    private readonly recipes: RecipesService,
    private readonly pages: RecipePagesService,
  ) {}

  @Get()
  @Operation('listRecipes', 'Lists recipes, a page at a time.')
  @ApiOkResponse({ type: RecipePageDto, description: 'One page.' })
  async list(
    @Param() path: NamespacePath,
    @Query() query: RecipePageQuery,
  ): Promise<RecipePageDto> {
    const { recipes, nextPageToken } = await this.pages.list(path.namespace, query);
    return { ...listOf(recipes.map((recipe) => recipeDtoOf(recipe))), nextPageToken };
  }

  @Get('id/:id')
  @Operation('getRecipeById', 'Gives the latest version of a recipe, by its id.')
  @ApiOkResponse({ type: RecipeDto, description: 'The recipe.' })
  async getById(@Param() { namespace, id }: RecipeIdPath): Promise<RecipeDto> {
    return recipeDtoOf(await this.recipes.getById(namespace, id));
  }

  @Get('name/:name')
  @Operation('getRecipeByName', 'Gives the latest version of a recipe, by its name.')
  @ApiOkResponse({ type: RecipeDto, description: 'The recipe.' })
  async getByName(@Param() { namespace, name }: RecipeNamePath): Promise<RecipeDto> {
    return recipeDtoOf(await this.recipes.getByName(namespace, name));
  }

  @Get('name/:name/versions')
  @Operation('listRecipeVersions', 'Lists every version of a recipe.')
  @ApiListResponse(RecipeDto, 'The versions, oldest first.')
  async listVersions(@Param() { namespace, name }: RecipeNamePath): Promise<ListDto<RecipeDto>> {
    const recipe = await this.recipes.getByName(namespace, name);
    const versions = await this.recipes.versionsOf(recipe);
    return listOf(versions.map((version) => recipeDtoOf(recipe, version)));
  }

  @Get('name/:name/versions/:version')
  @Operation('getRecipeVersion', 'Gives a recipe as it was at one version.')
  @ApiOkResponse({ type: RecipeDto, description: 'That version.' })
  async getVersion(@Param() { namespace, name, version }: RecipeVersionPath): Promise<RecipeDto> {
    const recipe = await this.recipes.getByName(namespace, name);
    return recipeDtoOf(recipe, await this.recipes.versionOf(recipe, version));
  }
}

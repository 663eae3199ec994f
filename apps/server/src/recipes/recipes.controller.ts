import { Body, Controller, Delete, Get, Param, Post, Put, Query, Res } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';

import type { Caller } from '../authentication/caller';
import {
  Needs,
  NeedsAnyPrivilegeIn,
  NeedsRule,
  TheCaller,
  theNamespace,
} from '../authorization/needs';
import { listOf } from '../http/envelopes';
import { Operation } from '../http/operation';
import { V2 } from '../http/paths';
import { NamespacePath } from '../namespaces/namespace.dto';
import { type Edit, RequestedEdit } from './edit';
import { entityTagOf, ETAG_HEADER, IfMatchHeader } from './entity-tag';
import {
  recipeDtoOf,
  RecipeIdPath,
  RecipeNamePath,
  RecipePageDto,
  RecipePageQuery,
  SaveRecipeDto,
} from './recipe.dto';
import { onRecipeWithId, theRecipe } from './recipe-access';
import { RecipePagesService } from './recipe-pages.service';
import { ApiRecipeResponse, sendRecipe } from './recipe-response';
import { RecipeUses } from './recipe-uses.service';
import { RecipesService } from './recipes.service';

@ApiTags('recipes')
@Controller(`${V2}/recipes`)
export class RecipesController {
  constructor(
    private readonly recipes: RecipesService,
    private readonly pages: RecipePagesService,
    private readonly uses: RecipeUses,
  ) {}

  @Get()
  @NeedsAnyPrivilegeIn(theNamespace)
  @Operation('listRecipes', 'Lists recipes, a page at a time.')
  @ApiOkResponse({ type: RecipePageDto, description: 'One page.' })
  async list(
    @Param() path: NamespacePath,
    @Query() query: RecipePageQuery,
    @TheCaller() caller: Caller | undefined,
  ): Promise<RecipePageDto> {
    const { recipes, nextPageToken } = await this.pages.list(caller, path.namespace, query);
    return { ...listOf(recipes.map((recipe) => recipeDtoOf(recipe))), nextPageToken };
  }

  @Post()
  @Needs('WRITE', theNamespace)
  @Operation('createRecipe', 'Saves a recipe under a name that is free.', [400, 409])
  @ApiRecipeResponse('The recipe, at version 1.')
  async create(
    @Param() { namespace }: NamespacePath,
    @Body() { recipeName: name, ...content }: SaveRecipeDto,
    @RequestedEdit() edit: Edit,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await sendRecipe(reply, await this.recipes.create({ namespace, name }, content, edit));
  }

  @Get('id/:id')
  @NeedsRule(onRecipeWithId('READ'))
  @Operation('getRecipeById', 'Gives the latest version of a recipe, by its id.')
  @ApiRecipeResponse('The recipe.')
  async getById(
    @Param() path: RecipeIdPath,
    @TheCaller() caller: Caller | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const recipe = await this.recipes.getById(path.namespace, path.id);
    await sendRecipe(reply, recipe, await this.uses.pipelinesOf(caller, recipe));
  }

  @Put('id/:id')
  @NeedsRule(onRecipeWithId('WRITE'))
  @Operation('updateRecipe', 'Changes or renames a recipe, as a new version.', [400, 404, 409, 412])
  @IfMatchHeader()
  @ApiOkResponse({ description: 'It is saved. The body is empty.', headers: ETAG_HEADER })
  async update(
    @Param() { namespace, id }: RecipeIdPath,
    @Body() { recipeName: name, ...content }: SaveRecipeDto,
    @RequestedEdit() edit: Edit,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const recipe = await this.recipes.update({ namespace, id }, { name, ...content }, edit);
    await reply.header('etag', entityTagOf(recipe)).send();
  }

  @Delete('id/:id')
  @NeedsRule(onRecipeWithId('ADMIN'))
  @Operation('deleteRecipe', 'Deletes a recipe and all its versions.', [400, 404, 409, 412])
  @IfMatchHeader()
  @ApiOkResponse({ description: 'It is gone. The body is empty.' })
  remove(@Param() { namespace, id }: RecipeIdPath, @RequestedEdit() edit: Edit): Promise<void> {
    return this.recipes.remove({ namespace, id }, edit);
  }

  @Get('name/:name')
  @Needs('READ', theRecipe)
  @Operation('getRecipeByName', 'Gives the latest version of a recipe, by its name.')
  @ApiRecipeResponse('The recipe.')
  async getByName(
    @Param() path: RecipeNamePath,
    @TheCaller() caller: Caller | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const recipe = await this.recipes.getByName(path.namespace, path.name);
    await sendRecipe(reply, recipe, await this.uses.pipelinesOf(caller, recipe));
  }
}

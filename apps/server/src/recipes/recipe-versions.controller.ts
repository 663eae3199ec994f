import { Controller, Get, Param, Post, Query, Res } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';

import { Needs, NeedsEach, ruleOf } from '../authorization/needs';
import { ApiListResponse, type ListDto, listOf } from '../http/envelopes';
import { Operation } from '../http/operation';
import { V2 } from '../http/paths';
import { diffVersions } from './diff-versions';
import { type Edit, RequestedEdit } from './edit';
import { entityTagOf, ETAG_HEADER, IfMatchHeader } from './entity-tag';
import { RecipeNamePath, RecipeVersionDto, RecipeVersionPath, versionDtoOf } from './recipe.dto';
import { theRecipe } from './recipe-access';
import { RecipeDiffDto, RecipeDiffQuery } from './recipe-diff.dto';
import { ApiRecipeResponse, sendRecipe } from './recipe-response';
import { RecipesService } from './recipes.service';

@ApiTags('recipes')
@Controller(`${V2}/recipes/name/:name`)
export class RecipeVersionsController {
  constructor(private readonly recipes: RecipesService) {}

  @Get('versions')
  @Needs('READ', theRecipe)
  @Operation('listRecipeVersions', 'Lists every version of a recipe.')
  @ApiListResponse(RecipeVersionDto, 'The versions, oldest first.')
  async list(@Param() { namespace, name }: RecipeNamePath): Promise<ListDto<RecipeVersionDto>> {
    const recipe = await this.recipes.getByName(namespace, name);
    const versions = await this.recipes.versionsOf(recipe);
    return listOf(versions.map((version) => versionDtoOf(recipe, version)));
  }

  @Get('versions/:version')
  @Needs('READ', theRecipe)
  @Operation('getRecipeVersion', 'Gives a recipe as it was at one version.')
  @ApiOkResponse({ type: RecipeVersionDto, description: 'That version.', headers: ETAG_HEADER })
  async get(@Param() path: RecipeVersionPath, @Res() reply: FastifyReply): Promise<void> {
    const recipe = await this.recipes.getByName(path.namespace, path.name);
    const at = await this.recipes.versionOf(recipe, path.version);
    await reply.header('etag', entityTagOf(recipe, at.version)).send(versionDtoOf(recipe, at));
  }

  @Post('versions/:version/restore')
  @NeedsEach(ruleOf('WRITE', theRecipe), ruleOf('READ', theRecipe))
  @Operation('restoreRecipeVersion', 'Saves an old version again, as a new one.', [400, 404, 412])
  @IfMatchHeader()
  @ApiRecipeResponse('The recipe as it is now.')
  async restore(
    @Param() { namespace, name, version }: RecipeVersionPath,
    @RequestedEdit() edit: Edit,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await sendRecipe(reply, await this.recipes.restore({ namespace, name }, version, edit));
  }

  @Get('diff')
  @Needs('READ', theRecipe)
  @Operation('diffRecipeVersions', 'Compares two versions of a recipe.')
  @ApiOkResponse({ type: RecipeDiffDto, description: 'What changed.' })
  async diff(
    @Param() path: RecipeNamePath,
    @Query() query: RecipeDiffQuery,
  ): Promise<RecipeDiffDto> {
    const recipe = await this.recipes.getByName(path.namespace, path.name);
    const to = await this.recipes.versionOf(recipe, query.to ?? recipe.version);
    const from = await this.recipes.versionOf(recipe, query.from ?? Math.max(to.version - 1, 1));
    return diffVersions(from, to);
  }
}

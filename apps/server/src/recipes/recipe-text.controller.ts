import { Controller, Get, Param, Put, Query, Req, Res } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiOkResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';

import { Needs } from '../authorization/needs';
import { downloadHeaders } from '../http/download-headers';
import { Operation } from '../http/operation';
import { V2 } from '../http/paths';
import { RawBody, wholeBody } from '../http/request-body';
import { Settings } from '../settings/settings';
import { type Edit, RequestedEdit } from './edit';
import { entityTagOf, ETAG_HEADER, IfMatchHeader } from './entity-tag';
import { RecipeNamePath } from './recipe.dto';
import { theRecipe } from './recipe-access';
import { directivesOfFile, fileOfDirectives } from './recipe-file';
import { ApiRecipeResponse, sendRecipe } from './recipe-response';
import { ExportRecipeQuery, ImportRecipePath, ImportRecipeQuery } from './recipe-text.dto';
import { RecipesService } from './recipes.service';

const TEXT = { type: 'string', example: 'parse-as-csv body ,\ndrop body\n' };

@ApiTags('recipes')
@Controller(`${V2}/recipes/name/:name/text`)
export class RecipeTextController {
  constructor(
    private readonly recipes: RecipesService,
    private readonly settings: Settings,
  ) {}

  @Get()
  @Needs('READ', theRecipe)
  @Operation('exportRecipe', 'Gives the directives of a recipe as a text file.')
  @ApiOkResponse({
    description: 'A file that `drover run` takes.',
    content: { 'text/plain': { schema: TEXT } },
    headers: ETAG_HEADER,
  })
  async export(
    @Param() { namespace, name }: RecipeNamePath,
    @Query() query: ExportRecipeQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const recipe = await this.recipes.getByName(namespace, name);
    const at = await this.recipes.versionOf(recipe, query.version ?? recipe.version);
    const file = fileOfDirectives(at.directives);
    await reply
      .headers(downloadHeaders(`${name}.recipe`, 'text/plain; charset=utf-8'))
      .header('etag', entityTagOf(recipe, at.version))
      .send(file);
  }

  @Put()
  @Needs('WRITE', theRecipe)
  @Operation('importRecipe', 'Creates or changes a recipe from a text file.', [400, 412])
  @IfMatchHeader()
  @RawBody()
  @ApiConsumes('application/octet-stream')
  @ApiBody({ description: 'UTF-8, or UTF-16 with a BOM.', schema: { ...TEXT, format: 'binary' } })
  @ApiRecipeResponse('The recipe as it is now.')
  async import(
    @Param() path: ImportRecipePath,
    @Query() { description }: ImportRecipeQuery,
    @RequestedEdit() edit: Edit,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const directives = directivesOfFile(await wholeBody(request, this.settings));
    await sendRecipe(reply, await this.recipes.put(path, { description, directives }, edit));
  }
}

import { ApiOkResponse } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';

import { entityTagOf, ETAG_HEADER } from './entity-tag';
import { RecipeDto, recipeDtoOf } from './recipe.dto';
import type { SavedRecipe } from './recipe.entity';

export function ApiRecipeResponse(description: string): MethodDecorator {
  return ApiOkResponse({ type: RecipeDto, description, headers: ETAG_HEADER });
}

export async function sendRecipe(
  reply: FastifyReply,
  recipe: SavedRecipe,
  pipelines: string[] = [],
): Promise<void> {
  const body: RecipeDto = { ...recipeDtoOf(recipe), ...(pipelines.length > 0 && { pipelines }) };
  await reply.header('etag', entityTagOf(recipe)).send(body);
}

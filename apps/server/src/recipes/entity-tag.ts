import { createHash } from 'node:crypto';

import { HttpStatus } from '@nestjs/common';
import { ApiHeader, type ApiResponseCommonMetadata } from '@nestjs/swagger';

import { ApiError } from '../http/api-error';
import type { SavedRecipe } from './recipe.entity';

const TAG_EXAMPLE = '"1-9b2f6c0e41d7a853"';
/** A tag may hold a comma, so a list cannot simply be split. */
const LISTED_TAG = /(?:W\/)?"[^"]*"/g;

export const ETAG_HEADER: ApiResponseCommonMetadata['headers'] = {
  ETag: {
    description: 'Names this state of the recipe, for `If-Match`.',
    schema: { type: 'string', example: TAG_EXAMPLE },
  },
};

export function IfMatchHeader(): MethodDecorator {
  const description = `Go ahead only if the recipe still has this ETag, such as \`${TAG_EXAMPLE}\`.`;
  return ApiHeader({ name: 'If-Match', required: false, description });
}

/** The id is new when a recipe is made again, and even an old version is shown under the latest name. */
export function entityTagOf({ id, name, version }: SavedRecipe, at = version): string {
  const hash = createHash('sha256').update(`${id}/${name}`).digest('hex');
  return `"${at}-${hash.slice(0, 16)}"`;
}

/** As RFC 9110 says: `*` matches any recipe that exists, and a weak tag matches none. */
export function checkIfMatch(ifMatch: string | undefined, recipe: SavedRecipe): void {
  if (ifMatch === undefined) return;
  const strongTags = (ifMatch.match(LISTED_TAG) ?? []).filter((tag) => !tag.startsWith('W/'));
  const exists = recipe.version > 0;
  if (exists && (ifMatch === '*' || strongTags.includes(entityTagOf(recipe)))) return;

  let message =
    `The recipe '${recipe.name}' has changed, and is now at version ${recipe.version}. ` +
    'Read it again, and send its new ETag in If-Match.';
  if (!exists) {
    message = `There is no recipe '${recipe.name}' to match. Leave out If-Match to create it.`;
  } else if (strongTags.length === 0) {
    message = 'If-Match must be * or an ETag as it was received: in double quotes, and without W/.';
  }
  throw new ApiError(HttpStatus.PRECONDITION_FAILED, message);
}

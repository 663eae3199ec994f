import type { RecipeSource } from '@drover/hub';

import type { Caller } from '../../authentication/caller';
import { ApiError } from '../../http/api-error';
import { isName } from '../../http/fields';
import { directivesOfFile } from '../../recipes/recipe-file';
import type { InstalledEntityDto, StepResultDto } from '../install.dto';

/** Each step runs with this caller's own privileges, and fails by throwing an `ApiError`. */
export interface Installer {
  readonly caller: Caller | undefined;
  readonly namespace: string;
}

export function resultOf(
  status: StepResultDto['status'],
  message: string,
  ...entities: InstalledEntityDto[]
): StepResultDto {
  return { status, message, entities };
}

export function alreadyThere(entity: InstalledEntityDto): StepResultDto {
  const message = `The ${entity.type} '${entity.id}' is already there, and was left as it is.`;
  return resultOf('skipped', message, entity);
}

/** False when the name is taken. The database decides, so of two installs at once only one creates. */
export async function isCreated(creation: Promise<unknown>): Promise<boolean> {
  try {
    await creation;
    return true;
  } catch (error) {
    if (error instanceof ApiError && error.status === 409) return false;
    throw error;
  }
}

export function requireName(name: string, what: string): void {
  if (isName(name)) return;
  throw ApiError.badRequest(`${what} must have 1 to 255 characters, and no control characters.`);
}

export function directivesOf(source: RecipeSource): string[] {
  return Array.isArray(source) ? source : directivesOfFile(source);
}

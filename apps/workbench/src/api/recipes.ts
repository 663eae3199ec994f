import { dataOf } from '@drover/client';

import { client, type Schemas } from './client';

const RECIPES = '/api/v2/contexts/{namespace}/recipes';
const RECIPE = `${RECIPES}/name/{name}` as const;
const PAGE_SIZE = 1000;

export type Recipe = Schemas['RecipeDto'];
export type RecipeVersion = Schemas['RecipeVersionDto'];

export interface RecipeKey {
  readonly namespace: string;
  readonly name: string;
}

export async function listRecipes(namespace: string, signal?: AbortSignal): Promise<Recipe[]> {
  const recipes: Recipe[] = [];
  let pageToken: string | undefined;
  do {
    const params = { path: { namespace }, query: { pageSize: PAGE_SIZE, pageToken } };
    const page = dataOf(await client.GET(RECIPES, { params, signal }));
    recipes.push(...page.values);
    pageToken = page.nextPageToken;
  } while (pageToken);
  return recipes;
}

export async function createRecipe(
  namespace: string,
  body: Schemas['SaveRecipeDto'],
): Promise<Recipe> {
  return dataOf(await client.POST(RECIPES, { params: { path: { namespace } }, body }));
}

/** Adds a version, unless someone has added one since `seen`. */
export async function updateRecipe(
  namespace: string,
  seen: Recipe,
  body: Schemas['SaveRecipeDto'],
): Promise<Recipe> {
  const byName = { params: { path: { namespace, name: seen.recipeName } } };
  const latest = await client.GET(RECIPE, byName);
  const { version, recipeId } = dataOf(latest);
  if (version !== seen.version) {
    throw new Error(`Someone has just saved version ${version}. Save again to add yours after it.`);
  }

  const header = { 'If-Match': latest.response.headers.get('etag') ?? undefined };
  const params = { path: { namespace, id: recipeId.recipeId }, header };
  dataOf(await client.PUT(`${RECIPES}/id/{id}`, { params, body }));
  return dataOf(await client.GET(RECIPE, byName));
}

export async function deleteRecipe(namespace: string, { recipeId }: Recipe): Promise<void> {
  const params = { path: { namespace, id: recipeId.recipeId } };
  dataOf(await client.DELETE(`${RECIPES}/id/{id}`, { params }));
}

/** Oldest first. */
export async function listVersions(path: RecipeKey, signal: AbortSignal): Promise<RecipeVersion[]> {
  return dataOf(await client.GET(`${RECIPE}/versions`, { params: { path }, signal })).values;
}

export async function diffVersions(
  { from, to, ...path }: RecipeKey & { from: number; to: number },
  signal: AbortSignal,
): Promise<Schemas['RecipeDiffDto']> {
  const params = { path, query: { from, to } };
  return dataOf(await client.GET(`${RECIPE}/diff`, { params, signal }));
}

export async function restoreVersion(key: RecipeKey, version: number): Promise<Recipe> {
  const params = { path: { ...key, version } };
  return dataOf(await client.POST(`${RECIPE}/versions/{version}/restore`, { params }));
}

import { Injectable } from '@nestjs/common';
import { DataSource, type SelectQueryBuilder } from 'typeorm';

import type { Caller } from '../authentication/caller';
import { entity } from '../authorization/authorizable';
import { AuthorizationService } from '../authorization/authorization.service';
import { ApiError } from '../http/api-error';
import { NamespacesService } from '../namespaces/namespaces.service';
import { DEFAULT_PAGE_SIZE, type RecipePageQuery } from './recipe.dto';
import { SavedRecipe } from './recipe.entity';

export interface RecipePage {
  readonly recipes: SavedRecipe[];
  readonly nextPageToken: string;
}

/** CDAP's token is the time alone. A name is added only where recipes of one time span two pages. */
const TIME_TOKEN = /^(\d{1,14})(?::(.+))?$/;

const FURTHER_BATCH_SIZE = 500;

/** Lists recipes. A token is the sort key of the next page's first recipe, so no page is dearer. */
@Injectable()
export class RecipePagesService {
  constructor(
    private readonly database: DataSource,
    private readonly namespaces: NamespacesService,
    private readonly authorization: AuthorizationService,
  ) {}

  async list(
    caller: Caller | undefined,
    namespace: string,
    page: RecipePageQuery,
  ): Promise<RecipePage> {
    await this.namespaces.require(namespace);
    const size = page.pageSize ?? DEFAULT_PAGE_SIZE;
    const isByTime = page.sortBy === 'updated';
    const recipes = await this.findReadable(caller, namespace, page, size + 1);
    const next = recipes.length > size ? recipes.pop() : undefined;
    if (!next) return { recipes, nextPageToken: '' };
    return { recipes, nextPageToken: isByTime ? timeTokenOf(next, recipes[size - 1]) : next.name };
  }

  /** Reads on past what the caller may not see, so that a page is full and its token tells nothing. */
  private async findReadable(
    caller: Caller | undefined,
    namespace: string,
    start: RecipePageQuery,
    count: number,
  ): Promise<SavedRecipe[]> {
    const readable: SavedRecipe[] = [];
    let page = { ...start, pageSize: count };
    for (;;) {
      const batch = await pageQueryOf(this.database, namespace, page).getMany();
      const next = batch.length > page.pageSize ? batch.pop() : undefined;
      readable.push(
        ...(await this.authorization.filter(caller, batch, ({ name }) =>
          entity.recipe(namespace, name),
        )),
      );
      if (!next || readable.length >= count) return readable.slice(0, count);
      const pageToken =
        start.sortBy === 'updated' ? timeTokenOf(next, batch[batch.length - 1]) : next.name;
      page = { ...start, pageSize: FURTHER_BATCH_SIZE, pageToken };
    }
  }
}

/** Selects a page, and the first recipe of the next. */
export function pageQueryOf(
  database: DataSource,
  namespace: string,
  page: RecipePageQuery,
): SelectQueryBuilder<SavedRecipe> {
  const size = page.pageSize ?? DEFAULT_PAGE_SIZE;
  const isByTime = page.sortBy === 'updated';
  const [direction, onward] =
    page.sortOrder === 'desc' ? (['DESC', '<='] as const) : (['ASC', '>='] as const);

  const query = database.createQueryBuilder(SavedRecipe, 'recipe').where({ namespace });
  if (isByTime) query.orderBy('recipe.updatedAt', direction);
  query.addOrderBy('recipe.name', direction).limit(size + 1);
  if (page.pageToken) {
    const start = isByTime ? readTimeToken(page.pageToken) : { name: page.pageToken };
    const columns = Object.keys(start).map((column) => `recipe.${column}`);
    const values = Object.keys(start).map((column) => `:${column}`);
    query.andWhere(`(${columns.join(', ')}) ${onward} (${values.join(', ')})`, start);
  }
  return query;
}

function timeTokenOf(next: SavedRecipe, last: SavedRecipe): string {
  const millis = next.updatedAt.getTime();
  return millis === last.updatedAt.getTime() ? `${millis}:${next.name}` : String(millis);
}

function readTimeToken(token: string): Partial<Pick<SavedRecipe, 'updatedAt' | 'name'>> {
  const match = TIME_TOKEN.exec(token);
  if (!match) {
    const message = 'must be the nextPageToken of the page before, in the same sort order';
    throw ApiError.badFields([{ field: 'pageToken', message }]);
  }
  const updatedAt = new Date(Number(match[1]));
  const name = match.at(2);
  return name === undefined ? { updatedAt } : { updatedAt, name };
}

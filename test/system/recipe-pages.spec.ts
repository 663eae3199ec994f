import 'reflect-metadata';

import type { DataSource } from 'typeorm';

import { openDatabase } from '../../apps/server/src/database/open-database';
import type { RecipePageQuery } from '../../apps/server/src/recipes/recipe.dto';
import { pageQueryOf } from '../../apps/server/src/recipes/recipe-pages.service';
import { useServer, V2 } from '../support/test-server';

const RECIPES = 100_000;
const LONG_PAGE = 10_000;
const ORDERS: RecipePageQuery[] = [
  { sortBy: 'name', sortOrder: 'asc' },
  { sortBy: 'name', sortOrder: 'desc' },
  { sortBy: 'updated', sortOrder: 'asc' },
  { sortBy: 'updated', sortOrder: 'desc' },
];

const server = useServer();
let database: DataSource;

// Half of the recipes share one time, as after a bulk import.
beforeAll(async () => {
  database = await openDatabase(server.databaseUrl);
  await database.query(`
    INSERT INTO recipes (id, namespace, name, description, directives, version, updated_at)
    SELECT gen_random_uuid(), 'default', md5(n::text), '""', '["trim :a"]', 1,
      timestamptz '2026-01-01' + least(n, ${RECIPES / 2}) * interval '1 second'
    FROM generate_series(1, ${RECIPES}) n;
    ANALYZE recipes`);
});
afterAll(() => database.destroy());

async function explain(page: RecipePageQuery): Promise<{ plan: string; blocks: number }> {
  const [sql, parameters] = pageQueryOf(database, 'default', page).getQueryAndParameters();
  const [row] = await database.query(`EXPLAIN (ANALYZE, BUFFERS, FORMAT JSON) ${sql}`, parameters);
  const [{ Plan: plan }] = row['QUERY PLAN'];
  return {
    plan: JSON.stringify(plan),
    blocks: plan['Shared Hit Blocks'] + plan['Shared Read Blocks'],
  };
}

test.each(ORDERS)(
  'by $sortBy, $sortOrder: each recipe comes once, and no page is dearer',
  async (order) => {
    const names: string[] = [];
    let pageToken = '';
    do {
      // A page of ten reads a block or two for each recipe. The whole table has over a thousand.
      const { plan, blocks } = await explain({ ...order, pageToken });
      expect(plan).not.toMatch(/"Node Type":"[\w ]*Sort"/);
      expect(blocks).toBeLessThan(40);

      const query = new URLSearchParams({ ...order, pageToken, pageSize: String(LONG_PAGE) });
      const { body } = await server.get(`${V2}/recipes?${query}`);
      names.push(...body.values.map((recipe: { recipeName: string }) => recipe.recipeName));
      pageToken = body.nextPageToken;
    } while (pageToken !== '');
    expect([names.length, new Set(names).size]).toEqual([RECIPES, RECIPES]);
  },
);

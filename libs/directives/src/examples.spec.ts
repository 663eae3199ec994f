import { readdirSync } from 'node:fs';
import path from 'node:path';

import type { Example } from '@drover/engine';

import { failureOf, runRecipe } from '../../../test/support/run-recipe';
import { builtInCatalog, FAMILIES } from './built-in-catalog';

async function checkExample({ recipe, input, host, ...expected }: Example): Promise<void> {
  if (expected.error !== undefined) {
    const { diagnostics } = await failureOf(recipe, input, { host });
    expect(diagnostics.map(({ code }) => code)).toEqual([expected.error]);
    return;
  }

  const { rows, types, rejected, warnings } = await runRecipe(recipe, input, { host });
  const matcherFor = (cell: unknown) =>
    cell instanceof RegExp ? expect.stringMatching(cell) : cell;
  expect(rows.map((row) => Object.entries(row))).toEqual(
    expected.output?.map((row) =>
      Object.entries(row).map(([name, cell]) => [name, matcherFor(cell)]),
    ),
  );
  expect(types).toMatchObject(expected.types ?? {});
  expect(rejected.map(({ code }) => code)).toEqual(expected.rejected ?? []);
  expect(warnings.map(({ code }) => code)).toEqual(expected.warnings ?? []);
}

test.each([...builtInCatalog.names()])('the examples of %s hold', async (name) => {
  const { examples } = builtInCatalog.find(name)!;
  expect(examples.flatMap(({ recipe }) => recipe).join('\n')).toContain(name);

  for (const example of examples) {
    await checkExample(example).catch((error) => {
      error.message = `Example "${example.title}": ${error.message}`;
      throw error;
    });
  }
});

test.each(FAMILIES)('the $folder family lists every file in its folder', (family) => {
  const files = readdirSync(path.join(__dirname, family.folder))
    .filter((file) => /^[^.]+\.ts$/.test(file) && file !== 'family.ts')
    .map((file) => path.basename(file, '.ts'));
  expect([...family.directives].sort()).toEqual(files.sort());
});

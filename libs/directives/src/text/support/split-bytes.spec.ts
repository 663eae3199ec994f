import fc from 'fast-check';

import { runFile } from '../../../../../test/support/run-file';
import { runRecipe } from '../../../../../test/support/run-recipe';

const line = fc
  .array(fc.constantFrom('a', 'é', '-', '--', '"', '-'.repeat(70)), { minLength: 1, maxLength: 8 })
  .map((parts) => parts.join(''));

test('a cell splits the same as bytes and as a string', async () => {
  const recipe = ["split-to-columns :body '-'"];
  await fc.assert(
    fc.asyncProperty(line, async (body) => {
      const fromBytes = await runFile(recipe, body, { cut: { by: 'line' } });
      expect(fromBytes.rows).toEqual((await runRecipe(recipe, [{ body }])).rows);
    }),
    { numRuns: 300 },
  );
});

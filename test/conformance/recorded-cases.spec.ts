import { builtInCatalog } from '@drover/directives';
import { emptyTally, Recipe, RecipeError } from '@drover/engine';
import { entriesOfList } from '@drover/language';
import { isolatedHost, Preview, rowOfJson, runRows } from '@drover/runner';
import type { JsonObject } from '@drover/values';

import {
  expectRecordedOutcome,
  type Outcome,
  type RecordedCase,
  recordedCases,
} from '../support/conformance';

async function outcomeOf(recorded: RecordedCase): Promise<Outcome> {
  const recipe = new Recipe(entriesOfList(recorded.recipe), builtInCatalog);
  const rows = recorded.rows.items.map((row, index) =>
    rowOfJson(row as JsonObject, index + 1, emptyTally()),
  );
  const preview = new Preview({ rows: Infinity, rejections: Infinity });
  try {
    await runRows(recipe, rows, preview, { host: isolatedHost });
  } catch (error) {
    if (!(error instanceof RecipeError)) throw error;
    // A crash inside a directive must not pass for the failure that was recorded.
    const isCrash = error.diagnostics.some(({ code }) => code === 'directive-failed');
    if (isCrash || recorded.expect.failure !== error.phase) throw error;
    return { failure: error.phase };
  }
  const { headers, types, rejections } = preview;
  const values = JSON.parse(Buffer.from(preview.takeValues()).toString());
  return { headers, types, values, errors: rejections };
}

describe.each(['directives.jsonl', 'expressions.jsonl'])('%s', (file) => {
  test.each(recordedCases(file).map((each) => [each.name, each] as const))(
    '%s',
    async (_name, recorded) => {
      expectRecordedOutcome(await outcomeOf(recorded), recorded.expect);
    },
  );
});

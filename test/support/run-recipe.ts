import { builtInCatalog } from '@drover/directives';
import {
  type Catalog,
  type ExampleCell,
  Recipe,
  RecipeError,
  type RejectedRow,
  Row,
  type RunOptions,
} from '@drover/engine';
import { entriesOfList } from '@drover/language';
import { isolatedHost, runRows } from '@drover/runner';
import { Double, fitsInt, textOf, typeNameOf, type Value } from '@drover/values';

type InputRow = Readonly<Record<string, ExampleCell | Value>>;

export interface TestOptions extends Omit<RunOptions, 'host'> {
  host?: Partial<RunOptions['host']>;
  catalog?: Catalog;
}

function valueOf(cell: ExampleCell | Value): Value {
  if (typeof cell !== 'number') return cell;
  if (!Number.isSafeInteger(cell)) return new Double(cell);
  return fitsInt(cell) ? cell : BigInt(cell);
}

/** Runs a recipe on literal rows. `rows` has each cell as text, and `types` the last type seen. */
export async function runRecipe(
  directives: string | readonly string[],
  input: readonly InputRow[] = [],
  { host, catalog = builtInCatalog, ...options }: TestOptions = {},
) {
  const recipe = new Recipe(entriesOfList([directives].flat()), catalog);
  const written: [string, Value][][] = [];
  const rejected: RejectedRow[] = [];
  const report = await runRows(
    recipe,
    input.map((cells, index) =>
      Row.of(
        Object.entries(cells).map(([name, cell]) => [name, valueOf(cell)]),
        index + 1,
      ),
    ),
    { write: (row) => void written.push(row.entries()), reject: (row) => rejected.push(row) },
    { host: { ...isolatedHost, ...host }, ...options },
  );

  const rows = written.map((cells) =>
    Object.fromEntries(cells.map(([name, value]) => [name, value === null ? null : textOf(value)])),
  );
  const filled = written.flat().filter(([, value]) => value !== null);
  const types = Object.fromEntries(filled.map(([name, value]) => [name, typeNameOf(value)]));
  return { rows, types, rejected, warnings: report.warnings, report };
}

/** The error of a recipe that must be refused or fail. */
export async function failureOf(...args: Parameters<typeof runRecipe>): Promise<RecipeError> {
  try {
    await runRecipe(...args);
  } catch (error) {
    if (error instanceof RecipeError) return error;
    throw error;
  }
  throw new Error(`Expected this recipe to fail: ${JSON.stringify(args[0])}`);
}

import {
  type ColumnTrace,
  type Host,
  type KnownInput,
  type Recipe,
  type RecipeDiagnostic,
  RecipeError,
  traceColumns,
} from '@drover/engine';
import { caseKey } from '@drover/values';

export interface CheckResult extends ColumnTrace {
  /** Whether the recipe would be accepted. It may still have warnings. */
  readonly valid: boolean;
}

/** Every problem that shows without data, the input columns that a recipe needs, and its lineage. */
export async function checkRecipe(
  recipe: Recipe,
  host: Host,
  columns?: readonly string[],
): Promise<CheckResult> {
  const compiled = await compileProblems(recipe, host);
  const trace = traceColumns(recipe, knownInput(recipe, columns));
  const diagnostics = [...compiled, ...trace.diagnostics].sort(
    (first, second) => first.line - second.line || first.span.start - second.span.start,
  );
  return {
    valid: diagnostics.every(({ severity }) => severity !== 'error'),
    ...trace,
    diagnostics,
  };
}

async function compileProblems(recipe: Recipe, host: Host): Promise<readonly RecipeDiagnostic[]> {
  try {
    const { warnings } = await recipe.compile({ host });
    return warnings.map((warning) => recipe.diagnosticOf(warning, 'warning'));
  } catch (error) {
    if (!(error instanceof RecipeError)) throw error;
    return error.diagnostics;
  }
}

/** For a recipe that starts by parsing CSV, columns that lack its source must be the file's header. */
function knownInput({ reading }: Recipe, columns: readonly string[] | undefined): KnownInput {
  if (!columns || reading?.unit !== 'csv-record' || !reading.hasHeader) return { columns };
  const hasSource = columns.some((name) => caseKey(name) === caseKey(reading.column));
  return hasSource ? { columns } : { columns: [reading.column], parsedColumns: columns };
}

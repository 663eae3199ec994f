import { Column } from '../rows/column';
import type { Recipe } from '../run/recipe';
import type { RecipeDiagnostic } from '../run/recipe-error';
import { resolveArguments } from '../run/resolve-arguments';
import { ANY_INPUT, KnownColumns } from './known-columns';
import { StepLineage, type TraceState } from './step-lineage';

export interface KnownInput {
  /** The columns of the input rows. */
  readonly columns?: readonly string[];
  /** The columns that the first step will parse out of them. */
  readonly parsedColumns?: readonly string[];
}

export interface ColumnLineage {
  readonly name: string;
  /** The input columns that it is made from. `*` stands for any that the recipe does not name. */
  readonly from: readonly string[];
  /** The steps that make it, from 1. */
  readonly steps: readonly number[];
}

export interface ColumnTrace {
  /** The input columns that the recipe reads. */
  readonly inputs: readonly string[];
  /** The output columns that can be named without data. */
  readonly lineage: readonly ColumnLineage[];
  /** Whether the output has no columns but these. */
  readonly complete: boolean;
  readonly diagnostics: readonly RecipeDiagnostic[];
}

/** Follows columns through a recipe without any row. */
export function traceColumns(recipe: Recipe, input: KnownInput = {}): ColumnTrace {
  // The first pass only finds the variables, which a step may read before the step that sets them.
  const { variables } = traceOnce(recipe, input, new Map());
  const { columns, diagnostics } = traceOnce(recipe, input, variables);
  return {
    inputs: [...columns.needed].filter((name) => !ANY_INPUT.inputs.includes(name)),
    lineage: columns.named.map(({ name, origin }) => ({
      name,
      from: origin.inputs,
      steps: origin.steps,
    })),
    complete: columns.unknown.length === 0,
    diagnostics,
  };
}

function traceOnce(
  recipe: Recipe,
  input: KnownInput,
  variables: TraceState['variables'],
): TraceState {
  const state: TraceState = {
    columns: new KnownColumns(input.columns),
    variables,
    diagnostics: [],
  };

  let lastStep = 0;
  const passBrokenStep = (addedBy: number): void => {
    // It might have added any column, and guessing otherwise would only bring false warnings.
    state.columns.unknown.push({ prefix: '', origin: ANY_INPUT, addedBy, taken: new Set() });
  };
  for (const statement of recipe.statements) {
    if (statement.position > lastStep + 1) passBrokenStep(lastStep + 1);
    lastStep = statement.position;

    const lineage = new StepLineage(
      state,
      statement,
      lastStep === 1 ? input.parsedColumns : undefined,
    );
    try {
      statement.directive.lineage(
        resolveArguments(statement, (name) => new Column(name)),
        lineage,
      );
    } catch {
      // Compiling the recipe reports the bad argument.
      passBrokenStep(lastStep);
    }
  }
  return state;
}

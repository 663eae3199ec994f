import { isDeepStrictEqual } from 'node:util';

import type { RowSink } from '@drover/engine';
import type { SchemaJson } from '@drover/pipeline';
import { typeOfValue } from '@drover/pipeline/schema/infer-schema';
import { type FieldType, nullable } from '@drover/pipeline/schema/schema';
import { schemaJson } from '@drover/pipeline/schema/schema-json';

import { runOnSample, type WorkspaceSample } from '../../workers/run-on-sample';
import type { TaskContext } from '../../workers/task-context';
import { cutOf, readOptionsOf } from '../../workspaces/upload';

export interface RecipeSurvey {
  /** That of the recipe's result. Absent if no row came out. */
  readonly schema?: SchemaJson;
  /** How a Workspace source must read the upload to give the recipe the same rows. */
  readonly column: string;
  readonly asText: boolean;
}

/** Finds out, on a sample, what a pipeline must declare to run a recipe as its workspace does. */
export async function surveyRecipe(
  { directives, sample }: { directives: readonly string[]; sample: WorkspaceSample },
  context: TaskContext,
): Promise<RecipeSurvey> {
  const recipe = context.recipeOf(directives);
  const types = new Map<string, FieldType | undefined>();
  const sink: RowSink = {
    write(row): undefined {
      for (const [name, value] of row.entries()) {
        const known = types.get(name);
        types.set(name, value === null ? known : typeOfBoth(known, typeOfValue(value)));
      }
    },
    reject: () => undefined,
  };
  await runOnSample(context, recipe, sample, sink);

  const fields = Array.from(types, ([name, type = nullable('string')]) => ({ name, type }));
  const { column, cut } = readOptionsOf(sample.file.upload, recipe);
  return {
    schema: fields.length > 0 ? schemaJson({ name: 'record', fields }) : undefined,
    column,
    asText: !isDeepStrictEqual(cut, cutOf(sample.file.upload)),
  };
}

/** Text where a common type would change how some cells read, as a double would change 1 to 1.0. */
function typeOfBoth(known: FieldType | undefined, next: FieldType): FieldType {
  if (!known) return next;
  if (known.kind === next.kind && (next.kind !== 'decimal' || isDeepStrictEqual(known, next)))
    return known;
  const areWhole = [known, next].every(({ kind }) => kind === 'int' || kind === 'long');
  return nullable(areWhole ? 'long' : 'string');
}

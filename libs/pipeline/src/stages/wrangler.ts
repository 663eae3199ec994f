import { builtInCatalog } from '@drover/directives';
import { type CompiledRecipe, Reshape, type Row } from '@drover/engine';
import { didYouMean } from '@drover/language';
import { caseKey, lazyModule, RecordValue, ValueError } from '@drover/values';

import { WRANGLER_TRANSFORM } from '../artifacts';
import type { RecordContext } from '../contract/contexts';
import { property } from '../contract/property';
import { defineStage } from '../contract/stage';
import { readRecipeReference } from '../export/recipe-reference';
import { fieldNames, findField, type Schema } from '../schema/schema';
import { WRANGLER_EXAMPLES } from './wrangler/examples';
import { ERROR_STRATEGIES, type ErrorStrategy, RecipeStep } from './wrangler/recipe-step';
import { checkRecipe, hostOf, loadRecipe } from './wrangler/stage-recipe';

const expressions = lazyModule<typeof import('@drover/expressions/precondition')>(
  '../../../expressions/src/precondition',
  __filename,
);

const ALL_FIELDS = '*';
const WHOLE_RECORD = '#';
const DEFAULT_STRATEGY = 'wrangler.error.strategy.default';

export const wrangler = defineStage({
  name: 'Wrangler',
  type: 'transform',
  artifact: WRANGLER_TRANSFORM,
  summary: 'Takes each record through a recipe.',
  details: [
    'A saved `recipe` gives the cells that it gives in its workspace, so its variables last from record to record. With `directives` they are reset before each record, as in CDAP.',
    'Right after a File source of the format `text`, a recipe that starts by parsing `body` gets what `drover run` would give it: CSV records under the header of each file, or a whole document.',
    'The result takes the form of `schema`. Text is converted to the type of its field, and blank text is null in a field that is not a string. A column that is dropped, and a field that no row fills, get a warning.',
    `An error record is the stage's input as it came. Rejected rows, such as those of \`send-to-error\`, go to the error output, but fail the run under \`fail-pipeline\`. Without \`on-error\`, the argument \`${DEFAULT_STRATEGY}\` decides; without that too, it is \`send-to-error-port\` if an ErrorCollector is connected, and otherwise \`fail-pipeline\`.`,
  ],
  properties: {
    field: property
      .text(
        'What the recipe starts from: `*` for every field, the name of one, or `#` for the whole record as one column, named after its schema.',
      )
      .orElse(ALL_FIELDS),
    directives: property.recipe('The recipe, with a directive on each line.').optional(),
    recipe: property
      .text(
        'A saved recipe, in place of `directives`: `name` for its latest version, or `name@version`.',
      )
      .as(readRecipeReference)
      .optional(),
    precondition: property
      .text('An expression over the starting row. True drops the record.')
      .as((text) => (text.trim() === 'false' ? undefined : expressions().compilePrecondition(text)))
      .optional(),
    schema: property.schema('The schema of the output.'),
    'on-error': property
      .choice(
        'What a failure on a record does: `fail-pipeline`, `skip-error` or `send-to-error-port`.',
        ERROR_STRATEGIES,
      )
      .optional(),
    udd: property
      .list("The operator's directives that the recipe needs.")
      .withoutMacros()
      .optional(),
    expressionLanguage: property
      .choice('`jexl`, or `sql`, which allows no directives.', ['jexl', 'sql'])
      .orElse('jexl'),
    preconditionSQL: property
      .text('Refused under `sql`, since nothing is pushed down to a database.')
      .optional(),
  },
  examples: WRANGLER_EXAMPLES,
  async configure(properties, context) {
    const {
      field = ALL_FIELDS,
      directives,
      recipe,
      expressionLanguage,
      preconditionSQL,
    } = properties;
    const { inputSchema, report, isUnknown } = context;
    if (
      inputSchema &&
      field !== ALL_FIELDS &&
      field !== WHOLE_RECORD &&
      !findField(inputSchema, field)
    ) {
      const causes = { property: 'field', inputField: field } as const;
      report(
        `The input has no field '${field}'.`,
        causes,
        didYouMean(field, fieldNames(inputSchema)),
      );
    }
    if (expressionLanguage === 'sql' && (directives?.trim() || recipe)) {
      const causes = [
        { property: 'expressionLanguage' },
        { property: recipe ? 'recipe' : 'directives' },
      ] as const;
      report(
        'Directives are not allowed when the expression language is sql.',
        causes,
        'Use jexl.',
      );
    }
    if (expressionLanguage === 'sql' && preconditionSQL !== undefined) {
      const hint = "Use jexl, with a 'precondition' that is true for the records to drop.";
      report(
        'A precondition in SQL needs a database to push it down to.',
        { property: 'preconditionSQL' },
        hint,
      );
    }
    if (recipe && directives?.trim()) {
      report("Give either 'recipe' or 'directives', not both.", [
        { property: 'recipe' },
        { property: 'directives' },
      ]);
    } else if (!isUnknown('recipe')) {
      await checkRecipe(properties, context);
    }
    return properties.schema;
  },
  async reads(properties, context) {
    const { reading } = await loadRecipe(properties, context);
    const { field } = properties;
    return reading && (field === ALL_FIELDS || caseKey(field) === caseKey(reading.column))
      ? reading
      : undefined;
  },
  async start(properties, context) {
    const recipe = await loadRecipe(properties, context);
    const isInline = properties.recipe === undefined;
    const compile = (): Promise<CompiledRecipe> =>
      recipe.compile({
        host: hostOf(context),
        startedAt: context.logicalStartTime,
        readsCsvFile: context.getsItsReading && recipe.reading?.unit === 'csv-record',
        resetsVariables: isInline,
      });
    const compiled = await compile();
    const keepsState = compiled.statefulDirectives.length > 0;
    if (keepsState) context.keepsState();

    const select = selecting(properties.field, context.inputSchema);
    const { precondition } = properties;
    const admit = (row: Row): boolean => {
      select?.(row);
      if (!precondition?.(row)) return true;
      context.count('precondition.filtered');
      return false;
    };
    const strategy = properties['on-error'] ?? defaultStrategy(context);
    // In CDAP each file is a task of its own, so a header that a later step parses is that file's.
    const compileAgain = isInline && keepsState ? compile : undefined;
    const step = new RecipeStep({ compiled, compileAgain, admit, strategy }, context);
    context.collect(() => step.takeTally());
    const names = recipe.statements.map(({ directive }) => directive.name);
    context.usesDirectives(names.filter((name) => builtInCatalog.find(name)));
    return step.apply;
  },
});

function selecting(field: string, schema: Schema): ((row: Row) => void) | undefined {
  if (field === ALL_FIELDS) return undefined;
  if (field !== WHOLE_RECORD) {
    const keepField = new Reshape(({ columns }) => columns.filter(({ name }) => name === field));
    return (row) => row.reshape(keepField);
  }
  const keepLast = new Reshape(({ columns }) => columns.slice(-1));
  return (row) => {
    row.append(schema.name, new RecordValue(row.entries()));
    row.reshape(keepLast);
  };
}

function defaultStrategy({ argument, hasErrorOutput }: RecordContext): ErrorStrategy {
  const given = argument(DEFAULT_STRATEGY)?.trim().toLowerCase();
  if (!given) return hasErrorOutput ? 'send-to-error-port' : 'fail-pipeline';
  const strategy = ERROR_STRATEGIES.find((each) => each === given);
  if (strategy) return strategy;
  throw new ValueError(
    `The argument '${DEFAULT_STRATEGY}' must be one of ${ERROR_STRATEGIES.join(', ')}.`,
  );
}

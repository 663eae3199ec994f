import type { LegacyMark, Signature, Vocabulary } from '@drover/language';

import type { ArgumentSet, ResolvedArguments } from './arguments';
import type { Example } from './example';
import type { Reading } from './input';
import type { Lineage } from './lineage';
import type { Step } from './step';
import type { StepContext } from './step-context';

export interface DirectiveDefinition<Args extends ArgumentSet = ArgumentSet> {
  readonly name: string;
  /** One sentence. */
  readonly summary: string;
  /** Paragraphs of Markdown for the reference page: the rules that the examples do not show. */
  readonly details?: readonly string[];
  /** In the order in which a recipe gives them. */
  readonly args: Args;
  /** How Wrangler's first syntax spells the arguments, if it had this directive. */
  readonly legacy?: readonly LegacyMark[];
  /**
   * Promises that for a row which has its column, the step only replaces that value, at once, and by
   * the value alone. The engine may then skip the step for a value that it has seen before.
   */
  readonly onlyConverts?: boolean;
  readonly examples: readonly Example[];
  /** For a parser: how a file should be cut into rows when the recipe starts with it. */
  reads?(args: ResolvedArguments<Args>): Reading;
  lineage(args: ResolvedArguments<Args>, columns: Lineage): void;
  /** Runs once, before any row: check and prepare here, and leave only row work to the step. */
  compile(
    args: ResolvedArguments<Args>,
    context: StepContext<keyof Args & string>,
  ): Step | Promise<Step>;
}

export interface Directive extends DirectiveDefinition, Signature {}

/** The directives that a recipe may use, by name. */
export type Catalog = Vocabulary<Directive>;

/** Declares a directive. `args` types the parameters of `compile`, `lineage` and `reads`. */
export function defineDirective<Args extends ArgumentSet>(
  definition: DirectiveDefinition<Args>,
): Directive {
  const parameters = Object.entries(definition.args).map(([name, { kind, whenAbsent }]) => ({
    name,
    kind,
    optional: whenAbsent !== undefined,
  }));
  return { ...definition, parameters };
}

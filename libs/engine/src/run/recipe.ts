import { type Entry, type ParsedRecipe, parseRecipe, type Statement } from '@drover/language';

import type { Catalog, Directive } from '../contract/directive';
import type { Host } from '../contract/host';
import type { Reading } from '../contract/input';
import type { Step } from '../contract/step';
import { Column } from '../rows/column';
import { CompiledStep } from './compiled-step';
import { Execution, type RowSink } from './execution';
import { type RecipeDiagnostic, RecipeError } from './recipe-error';
import { refuseArgument, resolveArguments } from './resolve-arguments';
import { RunState } from './run-state';
import { asValueError } from './step-failure';
import { type Report, reportOf, type Tally, type Warning } from './tally';

export interface RunOptions {
  readonly host: Host;
  /** Whether warnings fail the run. */
  readonly strict?: boolean;
  /** Whether a reader will cut CSV records and find the header, as `reading` asks. */
  readonly readsCsvFile?: boolean;
  readonly startedAt?: number;
  /** Whether every variable is unset before each input row, as in a stage of a CDAP pipeline. */
  readonly resetsVariables?: boolean;
  /** Called once for each compiled step, to put another in its place, such as one that watches it. */
  readonly wrapStep?: (step: Step, statement: Statement<Directive>) => Step;
}

/** Steps for one run: they hold its variables and counts. */
export interface CompiledRecipe {
  /** The directives that remember earlier rows. Without any, rows can be shared among threads. */
  readonly statefulDirectives: readonly string[];
  /** The warnings that steps gave while they compiled. */
  readonly warnings: readonly Warning[];
  start(sink: RowSink): Execution;
}

/** A parsed recipe. Its problems are thrown together by `compile`. */
export class Recipe {
  private readonly parsed: ParsedRecipe<Directive>;

  constructor(
    readonly entries: readonly Entry[],
    catalog: Catalog,
  ) {
    this.parsed = parseRecipe(entries, catalog);
  }

  get statements(): readonly Statement<Directive>[] {
    return this.parsed.statements;
  }

  /** How the first directive wants a file to be cut into rows, if it is a parser. */
  get reading(): Reading | undefined {
    const first = this.statements.at(0);
    if (!first?.directive.reads) return undefined;
    try {
      return first.directive.reads(resolveArguments(first, (name) => new Column(name)));
    } catch {
      // `compile` reports the bad argument, beside every other problem.
      return undefined;
    }
  }

  /** The columns that the first directive names. */
  get firstColumns(): string[] {
    return [...(this.statements.at(0)?.arguments.values() ?? [])].flatMap((token) =>
      token.kind === 'column' || token.kind === 'columns' ? token.value : [],
    );
  }

  async compile(options: RunOptions): Promise<CompiledRecipe> {
    const { host, strict = false, startedAt = Date.now(), wrapStep } = options;
    const run = new RunState(strict, options.resetsVariables);
    const steps: CompiledStep[] = [];
    const problems: RecipeDiagnostic[] = this.parsed.problems.map(({ position, diagnostic }) => ({
      ...diagnostic,
      step: position,
    }));

    for (const statement of this.statements) {
      const readsCsvFile = options.readsCsvFile === true && statement === this.statements[0];
      try {
        steps.push(await CompiledStep.compile(statement, run, { host, startedAt, readsCsvFile }));
      } catch (error) {
        problems.push(...asRecipeError(error, statement).diagnostics);
      }
    }
    if (problems.length > 0) throw new RecipeError('parse', problems.sort(byPlace));
    if (wrapStep) for (const step of steps) step.wrap(wrapStep);

    const stateful = steps.filter((step) => step.keepsState);
    return {
      statefulDirectives: stateful.map((step) => step.statement.directive.name),
      warnings: [...run.tally.warnings.values()],
      start: (sink) => new Execution(steps, run, sink),
    };
  }

  /** The report of a finished run. In a strict run, warnings that no step could throw fail it here. */
  conclude(tally: Tally, strict = false): Report {
    const report = reportOf(tally);
    if (!strict || report.warnings.length === 0) return report;
    throw new RecipeError(
      'execute',
      report.warnings.map((warning) => this.diagnosticOf(warning, 'error')),
    );
  }

  /** A warning, placed in the recipe. One about reading or writing has step and line 0. */
  diagnosticOf(warning: Warning, severity: RecipeDiagnostic['severity']): RecipeDiagnostic {
    const { code, message, hint, step = 0, file, line } = warning;
    const statement = this.statements.find(({ position }) => position === step);
    const place = { line: statement?.line ?? 0, span: statement?.span ?? { start: 0, end: 0 } };
    return { code, severity, step, ...place, message, hint, file, inputLine: line };
  }
}

function asRecipeError(error: unknown, statement: Statement): RecipeError {
  if (error instanceof RecipeError) return error;
  const { message, details } = asValueError(error);
  return refuseArgument(statement, undefined, message, { code: details.code, hint: details.hint });
}

function byPlace(first: RecipeDiagnostic, second: RecipeDiagnostic): number {
  return first.line - second.line || first.span.start - second.span.start;
}

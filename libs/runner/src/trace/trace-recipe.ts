import {
  type Phase,
  type RecipeDiagnostic,
  RecipeError,
  type RowCounts,
  type RowSink,
  type RunOptions,
  type Warning,
} from '@drover/engine';

import type { SampleRunReport, SamplingReport } from '../sampling';
import { DetailCollector, type DetailRequest, type StepDetail } from './step-detail';
import { type ColumnChanges, type StepRowCounts, StepWatcher } from './step-watcher';

export interface StepTrace {
  readonly step: number;
  /** The entry of the recipe, from 1. */
  readonly line: number;
  readonly directive: string;
  readonly rows: StepRowCounts;
  readonly columns: ColumnChanges;
  readonly warnings: Warning[];
}

export interface TraceFailure {
  readonly message: string;
  readonly phase: Phase;
  readonly diagnostics: readonly RecipeDiagnostic[];
  readonly rowIndex: number;
  readonly directiveIndex: number;
}

export interface Trace {
  readonly steps: StepTrace[];
  /** Absent when the step that was asked for did not run. */
  readonly detail?: StepDetail;
  readonly rowCounts: RowCounts;
  /** Those that belong to no step, such as a guessed encoding. */
  readonly warnings: Warning[];
  readonly sampling: SamplingReport;
  readonly failure?: TraceFailure;
}

/** Runs some directives on the input, from its start. */
export type TracedRun = (
  directives: readonly string[],
  sink: RowSink,
  options: Pick<RunOptions, 'wrapStep'>,
) => Promise<SampleRunReport>;

const NOWHERE: RowSink = { write: () => undefined, reject: () => undefined };

/** What each step does. If one fails, those before it run again alone, so that they see every row. */
export async function traceRecipe(
  directives: readonly string[],
  run: TracedRun,
  request?: DetailRequest,
): Promise<Trace> {
  try {
    return await traceAll(directives, run, request);
  } catch (error) {
    if (!(error instanceof RecipeError)) throw error;
    const { message, phase, diagnostics, rowIndex } = error;
    const [{ line, step }] = diagnostics;
    if (line < 1 || line > directives.length) throw error;

    // An earlier step may fail on a later row, and is then the failure that ends the trace.
    const trace = await traceRecipe(directives.slice(0, line - 1), run, request);
    const failure = { message, phase, diagnostics, rowIndex, directiveIndex: step || -1 };
    return { ...trace, failure: trace.failure ?? failure };
  }
}

async function traceAll(
  directives: readonly string[],
  run: TracedRun,
  request?: DetailRequest,
): Promise<Trace> {
  const watched = new Map<number, { line: number; directive: string; watcher: StepWatcher }>();
  const detail = request && new DetailCollector(request);
  const report = await run(directives, NOWHERE, {
    wrapStep(step, { position, line, directive }) {
      const watcher = new StepWatcher(position === request?.step ? detail : undefined);
      watched.set(position, { line, directive: directive.name, watcher });
      return watcher.wrap(step);
    },
  });

  const warningsOf = (step?: number): Warning[] =>
    report.warnings.filter((warning) => warning.step === step);
  const steps = Array.from(watched, ([step, { line, directive, watcher }]) => {
    const { rows, columns } = watcher;
    return { step, line, directive, rows, columns, warnings: warningsOf(step) };
  });
  return {
    steps,
    detail: request && watched.has(request.step) ? detail?.result() : undefined,
    rowCounts: report.rows,
    warnings: warningsOf(undefined),
    sampling: report.sampling,
  };
}

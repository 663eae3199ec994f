import { didYouMean, type Statement } from '@drover/language';
import { ValueError } from '@drover/values';

import type { Directive } from '../contract/directive';
import type { Host } from '../contract/host';
import type { Step } from '../contract/step';
import type { StepContext } from '../contract/step-context';
import { Column } from '../rows/column';
import { prepareArgument, refuseArgument, resolveArguments } from './resolve-arguments';
import type { RunState } from './run-state';
import { addWarning, type Tally, type Warning } from './tally';

export interface StepSettings {
  readonly host: Host;
  readonly startedAt: number;
  readonly readsCsvFile: boolean;
}

/** One statement made ready to run, with what it declared while it compiled. */
export class CompiledStep {
  apply: Step = () => undefined;
  readonly columnsRead: Column[] = [];
  /** The column, if the step does nothing but convert one, by its value alone. */
  convertedColumn: Column | undefined = undefined;
  keepsState = false;
  assignsVariables = false;
  /** By code. A warning may come on every row, so a repeat only raises the count of the first. */
  private readonly givenWarnings = new Map<string, { tally: Tally; warning: { count: number } }>();

  private constructor(
    readonly statement: Statement<Directive>,
    private readonly run: RunState,
  ) {}

  static async compile(
    statement: Statement<Directive>,
    run: RunState,
    settings: StepSettings,
  ): Promise<CompiledStep> {
    const step = new CompiledStep(statement, run);
    const context = step.createContext(settings);
    const args = resolveArguments(statement, context.column);
    step.apply = await statement.directive.compile(args, context);
    const { columnsRead } = step;
    if (statement.directive.onlyConverts && columnsRead.length === 1)
      [step.convertedColumn] = columnsRead;
    return step;
  }

  /** A wrapper sees every row, so the step's results are no longer remembered. */
  wrap(wrapper: (step: Step, statement: Statement<Directive>) => Step): void {
    this.apply = wrapper(this.apply, this.statement);
    this.convertedColumn = undefined;
  }

  /** Notes in the tally which of the columns that the step names were ever there. */
  tallyNamedColumns(): void {
    const { tally, assignedVariables } = this.run;
    for (const { name, wasFound, firstMissedIn } of this.columnsRead) {
      const key = `${this.statement.position} ${name}`;
      if (wasFound || assignedVariables.has(name)) {
        tally.namedColumns.set(key, null);
      } else if (firstMissedIn && !tally.namedColumns.has(key)) {
        const hint = didYouMean(name, firstMissedIn.names);
        const warning = this.warning('unknown-column', `No row had a column '${name}'.`, hint);
        tally.namedColumns.set(key, warning);
      }
    }
  }

  private createContext(settings: StepSettings): StepContext {
    const { statement, run } = this;
    return {
      ...settings,
      invalid: (argument, message, details) =>
        refuseArgument(statement, argument, message, details),
      fromArgument: (argument, prepare) => prepareArgument(statement, argument, prepare),
      warn: (code, message, hint) => this.warn(code, message, hint),
      count: (counter) => {
        run.tally.counters.set(counter, (run.tally.counters.get(counter) ?? 0) + 1);
      },
      column: (name) => {
        const column = new Column(name);
        this.columnsRead.push(column);
        return column;
      },
      variable: (name) => run.variable(name),
      assignVariable: (name, lifetime) => {
        this.assignsVariables = true;
        run.assignedVariables.add(name);
        if (lifetime === 'run' && !run.resetsVariables) this.keepsState = true;
        else run.rowVariables.push(run.variable(name));
        return run.variable(name);
      },
      keepsState: () => {
        this.keepsState = true;
      },
      csvLayout: () => (settings.readsCsvFile ? run.input.csv : undefined),
    };
  }

  private warn(code: string, message: () => string, hint?: string): void {
    const { tally, isStrict, input, line } = this.run;
    if (isStrict) throw new ValueError(message(), { code, hint });

    this.run.warningsGiven++;
    const given = this.givenWarnings.get(code);
    if (given?.tally === tally) {
      given.warning.count++;
      return;
    }
    const place = line > 0 ? { file: input.name, line } : {};
    const warning = { ...this.warning(code, message(), hint), ...place };
    addWarning(tally, warning);
    this.givenWarnings.set(code, { tally, warning });
  }

  private warning(code: string, message: string, hint?: string): Warning {
    const { position, directive } = this.statement;
    return { code, message, hint, count: 1, step: position, directive: directive.name };
  }
}

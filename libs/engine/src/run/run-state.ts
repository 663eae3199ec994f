import type { Input } from '../contract/input';
import type { Variable } from '../contract/step-context';
import { emptyTally } from './tally';

/** What the steps of one run share. */
export class RunState {
  input: Input = {};
  /** The input line of the row that is going through the steps; 0 before the first. */
  line = 0;
  tally = emptyTally();
  warningsGiven = 0;
  /** Those to unset before each input row. */
  readonly rowVariables: Variable[] = [];
  readonly assignedVariables = new Set<string>();
  private readonly variables = new Map<string, Variable>();

  constructor(
    readonly isStrict: boolean,
    readonly resetsVariables = false,
  ) {}

  variable(name: string): Variable {
    let variable = this.variables.get(name);
    if (!variable) this.variables.set(name, (variable = { value: undefined }));
    return variable;
  }
}

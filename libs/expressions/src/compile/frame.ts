import { Row } from '@drover/engine';
import { type Value, ValueError } from '@drover/values';

/** A step is one round of a loop, or one call of the expression's own function. */
const MOST_STEPS = 2_000_000;
/** Steps on huge values can be too slow to ever reach the count. */
const MOST_MILLISECONDS = 5_000;
const STEPS_BETWEEN_CLOCK_READINGS = 64;

/** A compiled part of an expression. */
export type Evaluate = (frame: Frame) => Value;

export function stepLimit(message: string): ValueError {
  const hint = 'Look for a loop or a recursion that never ends.';
  return new ValueError(message, { code: 'step-limit', hint });
}

/** The state of one expression while it works on a row. */
export class Frame {
  row = new Row();
  /** By slot. */
  locals: (Value | undefined)[] = [];
  /** The names that were assigned without `var`. They hide the row and the variables. */
  readonly assigned = new Map<string, Value>();
  /** Set while statements are being left. */
  jump: 'break' | 'continue' | 'return' | undefined = undefined;
  callDepth = 0;
  private steps = 0;
  private deadline = 0;

  reset(): void {
    this.locals = [];
    if (this.assigned.size > 0) this.assigned.clear();
    this.jump = undefined;
    this.callDepth = this.steps = this.deadline = 0;
  }

  takeStep(): void {
    if (++this.steps % STEPS_BETWEEN_CLOCK_READINGS !== 0) return;
    if (this.steps > MOST_STEPS) {
      throw stepLimit(`The expression passed its limit of ${MOST_STEPS} steps for one row.`);
    }
    this.deadline ||= Date.now() + MOST_MILLISECONDS;
    if (Date.now() > this.deadline) {
      throw stepLimit(`The expression passed its limit of ${MOST_MILLISECONDS} ms for one row.`);
    }
  }
}

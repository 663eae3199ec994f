import type { Step } from '../contract/step';
import type { Column } from '../rows/column';
import { ByteSpan } from '../rows/raw-cell';
import type { Row } from '../rows/row';
import type { CompiledStep } from './compiled-step';
import { ResultCache } from './result-cache';
import type { RunState } from './run-state';

/** A run shorter than this would not repay the cache. */
const ROWS_BEFORE_CACHING = 2000;
/** After this many lookups, a cache that mostly misses is given up. */
const TRIAL_LOOKUPS = 20_000;

/**
 * Real columns repeat their values: dates, codes, names, amounts. So where neighbouring steps only
 * convert one column, their result is remembered by the cell's bytes, and a repeat skips them all.
 */
export function rememberResults(steps: readonly CompiledStep[], run: RunState): Step[] {
  const applies = steps.map((step) => step.apply);
  // Before a variable is assigned, rows may take a step together, and not one after the other.
  for (
    let first = steps.findLastIndex((step) => step.assignsVariables) + 1;
    first < steps.length;
    first++
  ) {
    const column = steps[first].convertedColumn;
    if (!column) continue;

    let last = first;
    while (steps.at(last + 1)?.convertedColumn?.key === column.key) last++;
    const group = steps.slice(first, last + 1).map((step) => step.apply);
    const start = first;
    const conversion = new RememberedConversion(column, run, () =>
      applies.splice(start, group.length, ...group),
    );
    for (let index = first; index <= last; index++) {
      applies[index] = conversion.wrap(applies[index], index === first, index === last);
    }
    first = last;
  }
  return applies;
}

enum Progress {
  /** The steps run, and their result is not kept. */
  Plain,
  /** The steps run, and their result is kept if it came without a warning. */
  Learning,
  Recalled,
}

class RememberedConversion {
  private cache: ResultCache | undefined = undefined;
  private readonly span = new ByteSpan();
  private progress = Progress.Plain;
  private warningsBefore = 0;
  private rows = 0;
  private hits = 0;

  constructor(
    private readonly column: Column,
    private readonly run: RunState,
    /** Puts the plain steps back. */
    private readonly giveUp: () => void,
  ) {}

  /** The steps stay apart, so that a failure or a rejection names the one at fault. */
  wrap(step: Step, isFirst: boolean, isLast: boolean): Step {
    return (row) => {
      if (isFirst) this.recall(row);
      if (this.progress === Progress.Recalled) return undefined;

      const outcome = step(row);
      if (isLast && outcome === undefined && this.progress === Progress.Learning) this.learn(row);
      return outcome;
    };
  }

  private recall(row: Row): void {
    this.progress = Progress.Plain;
    if (this.rows <= TRIAL_LOOKUPS) this.judge();
    const { cache, span } = this;
    if (!cache || !row.findRawText(this.column, span)) return;

    const result = cache.find(row.chunk, span);
    if (result === undefined) {
      this.progress = Progress.Learning;
      this.warningsBefore = this.run.warningsGiven;
    } else {
      this.progress = Progress.Recalled;
      this.hits++;
      row.set(this.column, result);
    }
  }

  private learn(row: Row): void {
    if (this.run.warningsGiven === this.warningsBefore) this.cache?.keep(row.get(this.column));
  }

  private judge(): void {
    this.rows++;
    if (this.rows === ROWS_BEFORE_CACHING) this.cache = new ResultCache();
    if (this.rows <= TRIAL_LOOKUPS || this.hits >= TRIAL_LOOKUPS / 3) return;
    this.cache = undefined;
    this.giveUp();
  }
}

import { addTally, addWarning, emptyTally, type Tally } from '@drover/engine';

import type { InputPlace } from './contract/stage-error';
import { addTimes, noTimes, type TimeSums } from './run/record-times';
import type { StageCounts } from './run/run-report';

/** What a stage has counted. It is plain data, so that threads can send theirs to be added up. */
export interface StageTally {
  readonly records: StageCounts;
  readonly tally: Tally;
  readonly times: TimeSums;
  readonly directives?: readonly string[];
}

function noRecords(): StageCounts {
  return { in: 0, added: 0, out: 0, filtered: 0, error: 0 };
}

/** One stage's counts and warnings, in one thread. */
export class Ledger implements StageTally {
  records = noRecords();
  tally = emptyTally();
  times = noTimes();
  directives: readonly string[] | undefined;
  readonly collectors: (() => Tally)[] = [];
  /** By code. A warning may come on every record, so a repeat only raises the count of the first. */
  private readonly given = new Map<string, { count: number }>();

  constructor(private readonly findPlace: () => InputPlace = () => ({})) {}

  readonly warn = (code: string, message: () => string, hint?: string): void => {
    const given = this.given.get(code);
    if (given) {
      given.count++;
      return;
    }
    // With a step, warnings are counted together over all files. A recipe's steps start at 1.
    const warning = { code, message: message(), hint, count: 1, step: 0, ...this.findPlace() };
    addWarning(this.tally, warning);
    this.given.set(code, warning);
  };

  readonly count = (counter: string, amount = 1): void => {
    const { counters } = this.tally;
    counters.set(counter, (counters.get(counter) ?? 0) + amount);
  };

  add({ records, tally, times, directives }: StageTally): void {
    for (const name of Object.keys(records) as (keyof StageCounts)[]) {
      this.records[name] += records[name];
    }
    addTally(this.tally, tally);
    addTimes(this.times, times);
    this.directives ??= directives;
  }

  /** What was counted since the last call. */
  take(): StageTally {
    const { records, tally, times, directives } = this;
    for (const collect of this.collectors) addTally(tally, collect());
    this.records = noRecords();
    this.tally = emptyTally();
    this.times = noTimes();
    this.directives = undefined;
    this.given.clear();
    return { records, tally, times, directives };
  }
}

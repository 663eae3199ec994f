import type { Row, RowSink, Shape } from '@drover/engine';
import { caseKey } from '@drover/values';

import { ColumnEvidence } from './column-evidence';

type Plan = readonly { readonly evidence: ColumnEvidence; readonly slot: number }[];

/** Sees every row of a file, and then gives the steps that type its columns with nothing lost. */
export class TypeFinder implements RowSink {
  private readonly columns = new Map<string, ColumnEvidence>();
  private readonly plans = new WeakMap<Shape, Plan>();
  private rowCount = 0;

  write(row: Row): undefined {
    this.rowCount++;
    for (const { evidence, slot } of this.plans.get(row.shape) ?? this.plan(row.shape)) {
      if (!evidence.isText) evidence.add(row.valueIn(slot));
    }
  }

  reject(): void {
    // A rejected row reaches no later step, so it has no say in the types.
  }

  steps(mayGroupByDots: boolean): string[] {
    const keys = Array.from(this.columns.keys(), caseKey);
    return [...this.columns].flatMap(([name, evidence], index) => {
      // A recipe reaches only the first of names that differ by case, and has no line breaks.
      const isReachable =
        keys.indexOf(keys[index]) === keys.lastIndexOf(keys[index]) && !/\p{Cc}/u.test(name);
      return (isReachable ? evidence.step(name, this.rowCount, mayGroupByDots) : undefined) ?? [];
    });
  }

  private plan(shape: Shape): Plan {
    const plan = shape.columns.map(({ name, slot }) => {
      const evidence = this.columns.get(name) ?? new ColumnEvidence();
      this.columns.set(name, evidence);
      return { evidence, slot };
    });
    this.plans.set(shape, plan);
    return plan;
  }
}

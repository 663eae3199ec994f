import type { Row, RowSink, Shape, Warning } from '@drover/engine';

import { type ColumnProfile, ColumnProfiler, type ProfileOptions } from './column-profiler';

export const MOST_PROFILED_COLUMNS = 1000;
/** The different values that are kept: for one column, and for all together. */
const MOST_VALUES_PER_COLUMN = 100_000;
const MOST_VALUES = 1_000_000;

export interface Profile {
  readonly rowCount: number;
  /** A column with at most this many different values is counted exactly. */
  readonly exactUpTo: number;
  readonly columns: ColumnProfile[];
  readonly warnings: Warning[];
}

type Plan = { readonly column: ColumnProfiler; readonly slot: number }[];

/** Describes each column of the rows that it is given, in memory that does not grow with them. */
export class Profiler implements RowSink {
  private readonly columns = new Map<string, ColumnProfiler>();
  private readonly plans = new WeakMap<Shape, Plan>();
  private rowCount = 0;
  private capacity = MOST_VALUES_PER_COLUMN;
  private firstLeftOut: string | undefined;

  write(row: Row): undefined {
    this.rowCount++;
    for (const { column, slot } of this.plans.get(row.shape) ?? this.plan(row.shape)) {
      column.add(row.valueIn(slot), this.capacity);
    }
  }

  reject(): void {
    // The run's own report counts these.
  }

  result(options: ProfileOptions): Profile {
    const { rowCount, firstLeftOut } = this;
    const columns = Array.from(this.columns.values(), (each) => each.result(rowCount, options));
    const warnings = firstLeftOut === undefined ? [] : [tooManyColumns(firstLeftOut)];
    return { rowCount, exactUpTo: this.capacity, columns, warnings };
  }

  private plan(shape: Shape): Plan {
    const plan: Plan = [];
    for (const { name, slot } of shape.shownColumns) {
      const column = this.columns.get(name) ?? this.addColumn(name);
      if (column) plan.push({ column, slot });
    }
    this.plans.set(shape, plan);
    return plan;
  }

  private addColumn(name: string): ColumnProfiler | undefined {
    const { columns } = this;
    if (columns.size >= MOST_PROFILED_COLUMNS) {
      this.firstLeftOut ??= name;
      return undefined;
    }
    const column = new ColumnProfiler(name);
    columns.set(name, column);
    this.capacity = Math.min(MOST_VALUES_PER_COLUMN, Math.floor(MOST_VALUES / columns.size));
    for (const each of columns.values()) each.values.fit(this.capacity);
    return column;
  }
}

function tooManyColumns(name: string): Warning {
  return {
    code: 'too-many-columns',
    message: `Only ${MOST_PROFILED_COLUMNS} columns are profiled, and '${name}' is the first left out.`,
    hint: 'End the recipe with keep or drop.',
    count: 1,
  };
}

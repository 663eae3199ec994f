import { reject, type Rejection, type Shape } from '@drover/engine';
import { nearestName } from '@drover/language';

import type { OutputOptions, OutputWarner } from './output-format';

/** For each output column, its slot in rows of one shape, or -1 where they lack it. */
export type SlotPlan = readonly number[];

/** Places the columns of rows under an output's header, which grows as new ones appear. */
export class ColumnLayout {
  private positions = new Map<string, number>();
  private plans = new WeakMap<Shape, SlotPlan | Rejection>();
  private lastShape: Shape | undefined;
  private lastPlan: SlotPlan | Rejection = [];
  private isClosed = false;

  constructor(
    private readonly options: OutputOptions,
    private readonly warn: OutputWarner,
  ) {
    if (options.columns) this.use(options.columns);
  }

  get columns(): string[] {
    return [...this.positions.keys()];
  }

  get width(): number {
    return this.positions.size;
  }

  close(columns: readonly string[]): void {
    this.use(columns);
    this.isClosed = true;
  }

  planFor(shape: Shape): SlotPlan | Rejection {
    if (shape === this.lastShape) return this.lastPlan;

    const plan = this.plans.get(shape) ?? this.makePlan(shape);
    this.plans.set(shape, plan);
    this.lastShape = shape;
    return (this.lastPlan = plan);
  }

  private use(columns: readonly string[]): void {
    this.positions = new Map([...new Set(columns)].map((name, position) => [name, position]));
    this.plans = new WeakMap();
    this.lastShape = undefined;
  }

  private makePlan({ shownColumns }: Shape): SlotPlan | Rejection {
    const newcomers = shownColumns.filter(({ name }) => !this.positions.has(name));
    const [first] = newcomers;
    if (newcomers.length > 0) {
      if (this.options.columns) warnLeftOut(this.warn, this.options.columns, shownColumns);
      else if (this.isClosed) return lateColumn(first.name);
      else this.use([...this.positions.keys(), ...newcomers.map(({ name }) => name)]);
    }

    const plan = new Array<number>(this.width).fill(-1);
    for (const { name, slot } of shownColumns) {
      const position = this.positions.get(name);
      if (position !== undefined) plan[position] = slot;
    }
    return plan;
  }
}

function warnLeftOut(
  warn: OutputWarner,
  wanted: readonly string[],
  shown: Shape['shownColumns'],
): void {
  const present = new Set(shown.map(({ name }) => name));
  const named = new Set(wanted);
  const leftOut = [...present].filter((name) => !named.has(name));
  const others = leftOut.length > 1 ? ` Columns left out: ${leftOut.length}.` : '';
  const message = `The column '${leftOut[0]}' is not among --columns, and was not written.${others}`;
  warn(
    'column-left-out',
    message,
    slipAmong(
      wanted.filter((name) => !present.has(name)),
      leftOut,
    ),
  );
}

/** A misspelt name gives an empty column where the one that was meant should be. */
function slipAmong(absent: readonly string[], leftOut: readonly string[]): string | undefined {
  for (const name of absent) {
    const meant = nearestName(name, leftOut);
    if (meant !== undefined) return `The row has no '${name}'. Did you mean '${meant}'?`;
  }
  return undefined;
}

function lateColumn(name: string): Rejection {
  return reject(
    1,
    `The column '${name}' first appears after the header went down the pipe. ` +
      'Name every column with --columns, write to a file with -o, or use JSON Lines (--format jsonl).',
  );
}

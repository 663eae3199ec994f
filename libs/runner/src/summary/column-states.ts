import type { Shape } from '@drover/engine';

export interface Placed<State> {
  readonly state: State;
  readonly slot: number;
}

/** Something to keep for each column name, over rows of any shapes. */
export class ColumnStates<State> {
  /** In order of first appearance. */
  readonly byName = new Map<string, State>();
  private readonly plans = new WeakMap<Shape, readonly Placed<State>[]>();

  constructor(private readonly create: () => State) {}

  /** The state of each column that a shape shows, with the slot of its cell. */
  placedIn(shape: Shape): readonly Placed<State>[] {
    return this.plans.get(shape) ?? this.plan(shape);
  }

  private plan(shape: Shape): readonly Placed<State>[] {
    const plan = shape.shownColumns.map(({ name, slot }) => {
      const state = this.byName.get(name) ?? this.create();
      this.byName.set(name, state);
      return { state, slot };
    });
    this.plans.set(shape, plan);
    return plan;
  }
}

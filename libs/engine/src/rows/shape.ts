import { caseKey } from '@drover/values';

export interface ShapeColumn {
  readonly name: string;
  /** Where a row of this shape keeps the column's cell. */
  readonly slot: number;
}

/** Past this many remembered appends, all are forgotten, so that endless new names use no memory. */
const MOST_REMEMBERED_APPENDS = 20_000;

/**
 * An ordered list of column names, shared by all rows that have them. Names may repeat. Shapes never
 * change, so whatever is worked out for one (a lookup, a writer's plan) holds for each of its rows.
 */
export class Shape {
  static readonly EMPTY = new Shape([], 0);
  private static shapesWithAppends: Shape[] = [];
  private static rememberedAppends = 0;

  private listed: readonly ShapeColumn[] | undefined;
  /** An appended shape lists its columns only when asked, which keeps a run of appends linear. */
  private parent: Shape | undefined = undefined;
  private lastName = '';
  private latestAppend: Shape | undefined = undefined;
  private appends: Map<string, Shape> | undefined = undefined;
  private positions: Map<string, number> | undefined = undefined;
  private shown: readonly ShapeColumn[] | undefined = undefined;

  constructor(
    columns: readonly ShapeColumn[] | undefined,
    /** The first slot that no column of this shape has used. */
    readonly freeSlot: number,
  ) {
    this.listed = columns;
  }

  get columns(): readonly ShapeColumn[] {
    return (this.listed ??= Shape.listColumns(this));
  }

  get names(): string[] {
    return this.columns.map((column) => column.name);
  }

  /** The columns as output shows them: a repeated name once, in its first place, with its last cell. */
  get shownColumns(): readonly ShapeColumn[] {
    return (this.shown ??= [...new Map(this.columns.map((each) => [each.name, each])).values()]);
  }

  /** The position of the first column whose name has this `caseKey`, or -1. */
  positionOf(key: string): number {
    this.positions ??= new Map();
    let position = this.positions.get(key);
    if (position === undefined) {
      position = this.columns.findIndex(
        ({ name }) => name.length === key.length && (name === key || caseKey(name) === key),
      );
      this.positions.set(key, position);
    }
    return position;
  }

  /** This shape with one more column, whose slot is `freeSlot`. */
  append(name: string): Shape {
    const latest = this.latestAppend;
    if (latest?.lastName === name) return latest;
    return (this.latestAppend = this.appends?.get(name) ?? this.rememberAppend(name));
  }

  private rememberAppend(name: string): Shape {
    if (++Shape.rememberedAppends > MOST_REMEMBERED_APPENDS) Shape.forgetAppends();

    const appended = new Shape(undefined, this.freeSlot + 1);
    appended.parent = this;
    appended.lastName = name;
    // Most shapes are only ever extended in one way, and need no map.
    if (this.latestAppend) {
      this.appends ??= new Map([[this.latestAppend.lastName, this.latestAppend]]);
      this.appends.set(name, appended);
    } else {
      Shape.shapesWithAppends.push(this);
    }
    return appended;
  }

  private static forgetAppends(): void {
    for (const shape of Shape.shapesWithAppends) shape.appends = shape.latestAppend = undefined;
    Shape.shapesWithAppends = [];
    Shape.rememberedAppends = 0;
  }

  private static listColumns(shape: Shape): ShapeColumn[] {
    const appended: ShapeColumn[] = [];
    while (!shape.listed && shape.parent) {
      appended.push({ name: shape.lastName, slot: shape.freeSlot - 1 });
      shape = shape.parent;
    }
    return [...(shape.listed ?? []), ...appended.reverse()];
  }
}

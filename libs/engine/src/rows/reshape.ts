import { Shape, type ShapeColumn } from './shape';

/** A change to a row's columns that moves no cell. It is worked out once for each shape. */
export class Reshape {
  /** Made only when a second shape comes, since most changes never see one. */
  private results: WeakMap<Shape, Shape> | undefined = undefined;
  private lastInput: Shape | undefined = undefined;
  private lastResult = Shape.EMPTY;

  constructor(
    private readonly change: (shape: Shape) => readonly ShapeColumn[],
    private readonly slotsAdded = 0,
  ) {}

  /** Names the cells that a parser has staged on a row. */
  static appending(names: readonly string[]): Reshape {
    const append = ({ columns, freeSlot }: Shape): ShapeColumn[] =>
      columns.concat(names.map((name, index) => ({ name, slot: freeSlot + index })));
    return new Reshape(append, names.length);
  }

  applyTo(shape: Shape): Shape {
    return shape === this.lastInput ? this.lastResult : this.workOut(shape);
  }

  private workOut(shape: Shape): Shape {
    if (this.lastInput) (this.results ??= new WeakMap()).set(this.lastInput, this.lastResult);
    const result =
      this.results?.get(shape) ?? new Shape(this.change(shape), shape.freeSlot + this.slotsAdded);
    this.lastInput = shape;
    return (this.lastResult = result);
  }
}

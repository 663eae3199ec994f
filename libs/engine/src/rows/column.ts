import { caseKey } from '@drover/values';

import type { Shape } from './shape';

/**
 * A column as a recipe names it. It finds the first match, ignoring case, and remembers the answer
 * for the last shape, so that a row costs one comparison instead of a search.
 */
export class Column {
  readonly key: string;
  /** Whether any row so far had the column; and the first that did not, to suggest a name from. */
  wasFound = false;
  firstMissedIn: Shape | undefined = undefined;

  private lastShape: Shape | undefined = undefined;
  private lastSlot = -1;

  constructor(readonly name: string) {
    this.key = caseKey(name);
  }

  /** The column's slot in rows of this shape, or -1. */
  slotIn(shape: Shape): number {
    return shape === this.lastShape ? this.lastSlot : this.findSlot(shape);
  }

  /** The column's position in this shape, or -1. */
  positionIn(shape: Shape): number {
    const position = shape.positionOf(this.key);
    if (position >= 0) this.wasFound = true;
    else this.firstMissedIn ??= shape;
    return position;
  }

  private findSlot(shape: Shape): number {
    const position = this.positionIn(shape);
    this.lastShape = shape;
    return (this.lastSlot = position < 0 ? -1 : shape.columns[position].slot);
  }
}

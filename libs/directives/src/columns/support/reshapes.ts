import { type Column, Reshape, Shape, type Step } from '@drover/engine';

/** Removes the first match of each column in turn, so naming one twice removes two. */
export function dropping(columns: readonly Column[]): Reshape {
  return new Reshape((shape) => {
    let remaining = shape;
    for (const column of columns) {
      // Asked of the whole shape first, so that a name given twice does not count as unknown.
      const position = column.positionIn(shape) < 0 ? -1 : column.positionIn(remaining);
      if (position < 0) continue;
      remaining = new Shape(remaining.columns.toSpliced(position, 1), shape.freeSlot);
    }
    return remaining.columns;
  });
}

/** A step that renames every column. */
export function renameEach(newName: (name: string, position: number) => string): Step {
  const renaming = new Reshape((shape) =>
    shape.columns.map(({ name, slot }, position) => ({ name: newName(name, position), slot })),
  );
  return (row) => row.reshape(renaming);
}

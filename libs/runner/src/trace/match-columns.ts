import type { Shape, ShapeColumn } from '@drover/engine';

/** How the columns of a row after a step stand to those before it. */
export interface ColumnMatch {
  /** For each column after the step: the position of the column that it was, if it was one. */
  readonly origins: readonly (number | undefined)[];
  readonly removed: readonly ShapeColumn[];
}

/** A row that is changed in place keeps each cell in its slot, which tells a rename from a new column. */
export function matchColumns(before: Shape, after: Shape, isSameRow: boolean): ColumnMatch {
  const unmatched = new Map(before.columns.entries());
  const origins: (number | undefined)[] = after.columns.map(() => undefined);

  function matchBy(keyOf: (column: ShapeColumn) => string | number): void {
    const candidates = new Map<string | number, number[]>();
    for (const [position, column] of unmatched) {
      const positions = candidates.get(keyOf(column)) ?? [];
      positions.push(position);
      candidates.set(keyOf(column), positions);
    }
    for (const [position, column] of after.columns.entries()) {
      const origin = (origins[position] ??= candidates.get(keyOf(column))?.shift());
      if (origin !== undefined) unmatched.delete(origin);
    }
  }

  if (isSameRow) matchBy(({ slot }) => slot);
  matchBy(({ name }) => name);
  return { origins, removed: [...unmatched.values()] };
}

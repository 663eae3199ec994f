import type { RejectedRow } from '@drover/engine';
import type { Value } from '@drover/values';

/** A rejected row with its cells as text. */
export interface ShownRejection extends Omit<RejectedRow, 'row'> {
  readonly row: Record<string, string | null>;
}

export function showRejection(
  rejected: RejectedRow,
  textOf: (value: NonNullable<Value>) => string,
): ShownRejection {
  const cells = rejected.row.map(
    ([name, value]) => [name, value === null ? null : textOf(value)] as const,
  );
  return { ...rejected, row: Object.fromEntries(cells) };
}

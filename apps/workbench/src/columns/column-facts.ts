import type { Profile } from '../api/samples';
import type { Table } from '../grid/table';
import { typesIn } from './type-names';

/** What is known of a column when a directive is written for it. */
export interface ColumnFacts {
  readonly name: string;
  /** Every type that its values have, but for null. */
  readonly types: readonly string[];
  /** Its most frequent values. */
  readonly examples: readonly string[];
}

export function factsOf(name: string, table?: Table, profile?: Profile): ColumnFacts {
  const lastType = table?.columns.find((column) => column.name === name)?.type ?? 'String';
  const profiled = profile?.columns.find((column) => column.name === name);
  return {
    name,
    types: [...new Set([lastType, ...(profiled ? typesIn(profiled) : [])])],
    examples: profiled?.topValues.map(({ value }) => value) ?? [],
  };
}

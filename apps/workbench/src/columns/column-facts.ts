import type { Profile } from '../api/samples';
import type { Table } from '../grid/table';
import { filledTypesIn, isNumberType, typesIn } from './type-names';

/** What is known of a column when a directive is written for it. */
export interface ColumnFacts {
  readonly name: string;
  /** Every type that its values have, but for null. */
  readonly types: readonly string[];
  /** If its filled cells are all numbers of one type. */
  readonly numberType?: string;
  /** Its most frequent values. */
  readonly examples: readonly string[];
}

export function factsOf(name: string, table?: Table, profile?: Profile): ColumnFacts {
  const lastType = table?.columns.find((column) => column.name === name)?.type ?? 'String';
  const profiled = profile?.columns.find((column) => column.name === name);
  const types = new Set([lastType, ...(profiled ? typesIn(profiled) : [])]);
  const filledTypes = profiled ? filledTypesIn(profiled) : [lastType];
  return {
    name,
    types: [...types].filter((type) => type !== 'NULL'),
    numberType: filledTypes.length === 1 ? filledTypes.find(isNumberType) : undefined,
    examples: profiled?.topValues.map(({ value }) => value) ?? [],
  };
}

import type { Diagnostic } from '@drover/language';

import type { Column } from '../rows/column';

/** A column; or a name from an expression, which may also be a variable. */
export type Source = Column | string;

/** What a directive does to columns, told without any row, so that a recipe can be checked. */
export interface Lineage {
  /** Looks at columns without writing any, as a filter does. */
  read(sources: readonly Source[]): void;
  /** Changes a column in place, from its own value. */
  update(column: Source): void;
  /** Overwrites or adds a column. `'all'` is every column of the row. */
  set(target: Source, sources: readonly Source[] | 'all'): void;
  /** Adds a column, even when one has that name. */
  append(target: Source, sources: readonly Source[] | 'all'): void;
  /** Adds columns whose names the data decides. They all start with `prefix`, which may be ''. */
  generate(prefix: string, sources: readonly Source[]): void;
  drop(columns: readonly Source[]): void;
  keep(columns: readonly Source[]): void;
  /** Removes every column but those that this same directive has added. */
  dropOthers(): void;
  rename(source: Source, target: Source): void;
  swap(first: Source, second: Source): void;
  /** Renames every column, by its name. */
  renameEach(newName: (name: string) => string): void;
  /** Renames the first columns, by their position. */
  renameFirst(names: readonly string[]): void;
  assign(variable: string, sources: readonly Source[]): void;
  /** Tells of something that will fail only if a row reaches it, such as an unknown function. */
  flag(problem: Pick<Diagnostic, 'code' | 'message' | 'hint' | 'span'>): void;
}

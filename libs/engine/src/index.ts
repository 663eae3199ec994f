export { arg } from './contract/arguments';
export type { Argument } from './contract/arguments';
export { defineDirective } from './contract/directive';
export type { Catalog, Directive, DirectiveDefinition } from './contract/directive';
export type { Example, ExampleCell } from './contract/example';
export { allowsAddress } from './contract/host';
export type { Host, LookupTable, RegisteredSchema, SchemaType } from './contract/host';
export type { CsvDialect, CsvLayout, Input, Reading } from './contract/input';
export type { Lineage, Source } from './contract/lineage';
export { HEADER, reject, Rejection, REMOVE } from './contract/step';
export type { Outcome, Replacement, Step } from './contract/step';
export type { StepContext, Variable } from './contract/step-context';
export {
  ALWAYS_FAIL,
  ALWAYS_SKIP,
  mapText,
  missingColumn,
  withText,
  withValue,
} from './contract/value-steps';
export type { Accepted, Otherwise, Reaction } from './contract/value-steps';
export { traceColumns } from './lineage/trace-columns';
export type { ColumnLineage, ColumnTrace, KnownInput } from './lineage/trace-columns';
export { Chunk } from './rows/chunk';
export { Column } from './rows/column';
export { ByteSpan, RawForm } from './rows/raw-cell';
export { Reshape } from './rows/reshape';
export { Row, SPAN_SIZE } from './rows/row';
export { Shape } from './rows/shape';
export type { ShapeColumn } from './rows/shape';
export type { Execution, Pending, RejectedRow, RowSink } from './run/execution';
export { Recipe } from './run/recipe';
export type { CompiledRecipe, RunOptions } from './run/recipe';
export { describeInputLine, RecipeError } from './run/recipe-error';
export type { Phase, RecipeDiagnostic } from './run/recipe-error';
export { addTally, addWarning, emptyTally, reportOf } from './run/tally';
export type { Report, RowCounts, Tally, Warning } from './run/tally';

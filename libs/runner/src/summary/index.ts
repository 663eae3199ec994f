export { ColumnSummary } from './column-summary';
export type { Summary } from './column-summary';
export { SchemaSurvey } from './schema-survey';
export type { SchemaField } from './schema-survey';

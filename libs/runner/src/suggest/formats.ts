/** What a file can turn out to be. */
export const SUGGESTED_FORMATS = [
  'csv',
  'json',
  'xml',
  'log',
  'excel',
  'avro',
  'parquet',
  'empty',
] as const;

export type SuggestedFormat = (typeof SUGGESTED_FORMATS)[number];

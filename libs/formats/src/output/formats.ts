import path from 'node:path';

import { lazyModule } from '@drover/values';

import type { OutputFormat } from './output-format';

interface FormatEntry {
  /** The module that exports the format under its name. */
  readonly module: string;
  readonly extensions: readonly string[];
  readonly mediaType: string;
}

export const OUTPUT_FORMATS = {
  csv: { module: '../csv/csv-output', extensions: ['.csv'], mediaType: 'text/csv; charset=utf-8' },
  tsv: {
    module: '../csv/csv-output',
    extensions: ['.tsv', '.tab'],
    mediaType: 'text/tab-separated-values; charset=utf-8',
  },
  jsonl: {
    module: '../json/json-output',
    extensions: ['.jsonl', '.ndjson'],
    mediaType: 'application/x-ndjson',
  },
  json: { module: '../json/json-output', extensions: ['.json'], mediaType: 'application/json' },
  parquet: {
    module: '../parquet/parquet-output',
    extensions: ['.parquet'],
    mediaType: 'application/vnd.apache.parquet',
  },
  xlsx: {
    module: '../xlsx/xlsx-output',
    extensions: ['.xlsx'],
    mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  },
  table: { module: '../text/table-output', extensions: [], mediaType: 'text/plain; charset=utf-8' },
} as const satisfies Record<string, FormatEntry>;

export type FormatName = keyof typeof OUTPUT_FORMATS;

export const FORMAT_NAMES = Object.keys(OUTPUT_FORMATS) as FormatName[];

export function loadFormat(name: FormatName): OutputFormat {
  const load = lazyModule<Record<FormatName, OutputFormat>>(
    OUTPUT_FORMATS[name].module,
    __filename,
  );
  return load()[name];
}

export function formatOfFileName(file: string): FormatName | undefined {
  const extension = path.extname(file).toLowerCase();
  return FORMAT_NAMES.find((name) =>
    OUTPUT_FORMATS[name].extensions.some((each) => each === extension),
  );
}

import { lazyModule } from '@drover/values';

const papa = lazyModule<typeof import('papaparse')>('papaparse');

/** Text that a spreadsheet would run. A signed number is only ever a number, and is left alone. */
export const FORMULA = /^(?![-+](?:\d[\d.,]*|\.\d+)(?:[eE][-+]?\d+)?$)[=+\-@\t\r]/;

/** The general CSV writer. Each record ends in a line feed. */
export function writeRecords(
  records: (readonly string[])[],
  delimiter: string,
  guardFormulas = false,
): string {
  if (records.length === 0) return '';
  const isOneColumn = records[0].length === 1;
  const text = papa().unparse(records, {
    delimiter,
    newline: '\n',
    escapeFormulae: guardFormulas && FORMULA,
    // Readers skip an empty line, so a lone empty cell is quoted.
    quotes: (cell) => isOneColumn && cell === '',
  });
  return `${text}\n`;
}

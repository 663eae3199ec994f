import { RawForm, type Row, SPAN_SIZE } from '@drover/engine';
import { lazyModule, storedTextOf } from '@drover/values';

const papa = lazyModule<typeof import('papaparse')>('papaparse');

/** Text that a spreadsheet would run. A signed number is only ever a number, and is left alone. */
const FORMULA = /^(?![-+](?:\d[\d.,]*|\.\d+)(?:[eE][-+]?\d+)?$)[=+\-@\t\r]/;

const FORMULA_STARTS = new Set(Buffer.from('=+-@\t\r'));

/** Unread text is decoded only if its first byte could start a formula. */
export function holdsFormula(row: Row, slot: number): boolean {
  const at = slot * SPAN_SIZE;
  const isRawText = row.cells[slot] === undefined && row.spans[at] === RawForm.text;
  if (isRawText && !FORMULA_STARTS.has(row.chunk.bytes[row.spans[at + 1]])) return false;
  return FORMULA.test(storedTextOf(row.valueIn(slot) ?? ''));
}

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

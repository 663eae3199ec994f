import { findLayout, type FoundLayout } from '@drover/formats/csv/find-layout';
import type { ByteStream } from '@drover/formats/input/byte-stream';
import type { NoteTaker } from '@drover/formats/input/input-options';
import { sampleLines } from '@drover/formats/input/open-text';
import { caseKey, ValueError } from '@drover/values';

import { fieldNames, type Schema } from '../../schema/schema';
import { delimiterOf } from './delimiter';
import type { FileRequest } from './source-format';

const SAMPLE_LINES = 8;

const HINTS = new Map([
  ['title-skipped', "To keep every line, set 'skipHeader' to false."],
  ['wrong-delimiter', "Set 'format' to delimited, and give the 'delimiter'."],
]);

/** Skips the titles and Excel's `sep=` line above a header, as a recipe would. Returns how many lines. */
export async function skipTitles(text: ByteStream, request: FileRequest): Promise<number> {
  const sample = await sampleLines(text, SAMPLE_LINES);
  const notes = layoutOf(sample, request)?.notes ?? [];
  let lines = 0;
  for (const note of notes) {
    if (note.code.endsWith('-skipped')) lines = note.line;
    request.note({ ...note, hint: HINTS.get(note.code) });
  }
  const opening = sample.split(/(?<=\n|\r(?!\n))/);
  // A spreadsheet saves the empty row below a title as a line of delimiters, which is no header.
  const isEmptyRow = (line: string): boolean => !line.replaceAll(delimiterOf(request), '').trim();
  while (lines > 0 && lines < opening.length - 1 && isEmptyRow(opening[lines])) lines++;
  text.skip(Buffer.byteLength(opening.slice(0, lines).join('')));
  return lines;
}

/** Cells fill the schema by position, which a header in another order makes a likely mistake. */
export function checkHeaderOrder(header: readonly string[], schema: Schema, note: NoteTaker): void {
  const fields = fieldNames(schema);
  const keys = fields.map(caseKey);
  const misplaced = header.slice(0, fields.length).findIndex((name, position) => {
    const key = caseKey(name.trim());
    return key !== keys[position] && keys.includes(key);
  });
  if (misplaced < 0) return;
  note({
    code: 'header-order',
    message: `The column '${header[misplaced]}' fills the field '${fields[misplaced]}', since cells are taken by position.`,
    hint: 'To match them by name, read the file as text, and start a Wrangler stage with parse-as-csv.',
  });
}

/** A header that is not valid CSV may still be valid here, where quotes can be plain text. */
function layoutOf(sample: string, request: FileRequest): FoundLayout | undefined {
  try {
    return findLayout(sample, { delimiter: delimiterOf(request), hasHeader: request.skipHeader });
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    return undefined;
  }
}

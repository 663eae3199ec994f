import { caseKey, ValueError } from '@drover/values';

import { readDateStyles } from './date-styles';
import { notAWorkbook, PackageParts } from './package-parts';
import { SheetReader, type SheetRow } from './sheet-reader';
import { readSharedStrings } from './strings';

export interface Sheet {
  readonly name: string;
  /** The rows that are not empty. */
  readonly rows: readonly SheetRow[];
  /** The address of the first formula whose result the file does not hold. */
  readonly uncalculatedCell?: string;
}

interface ListedSheet {
  readonly name: string;
  readonly relationshipId: string | undefined;
}

/**
 * Reads a sheet of an .xlsx file, chosen by its index from 0 or by its name. Every cell is text:
 * numbers as doubles, and dates as the sheet formats them. Throws only `ValueError`s.
 */
export async function readSheet(bytes: Buffer, wanted: string): Promise<Sheet> {
  const parts = await PackageParts.open(bytes);
  const main = (await parts.relationshipsOf('')).find(({ kind }) => kind === 'officeDocument');
  if (!main?.part.endsWith('.xml')) throw notAWorkbook('it holds another kind of document');

  const { sheets, countsFrom1904 } = await readWorkbook(parts, main.part);
  const { name, relationshipId } = chooseSheet(sheets, wanted);
  const related = await parts.relationshipsOf(main.part);
  const sheet = related.find(({ id }) => id === relationshipId);
  if (!sheet) throw notAWorkbook(`it has no part for the sheet '${name}'`);

  const strings = related.find(({ kind }) => kind === 'sharedStrings');
  const styles = related.find(({ kind }) => kind === 'styles');
  const reader = new SheetReader(
    strings ? await readSharedStrings(parts, strings.part) : [],
    styles ? await readDateStyles(parts, styles.part, countsFrom1904) : [],
  );
  await parts.read(sheet.part, reader);
  return { name, rows: reader.rows, uncalculatedCell: reader.uncalculatedCell };
}

async function readWorkbook(
  parts: PackageParts,
  part: string,
): Promise<{ sheets: ListedSheet[]; countsFrom1904: boolean }> {
  const workbook = { sheets: [] as ListedSheet[], countsFrom1904: false };
  await parts.read(part, {
    open(element, attributes) {
      const { name = '', date1904 } = attributes;
      if (element === 'workbookPr' && (date1904 === '1' || date1904 === 'true')) {
        workbook.countsFrom1904 = true;
      } else if (element === 'sheet') {
        const relationshipId = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
        workbook.sheets.push({ name, relationshipId });
      }
    },
  });
  if (workbook.sheets.length === 0) throw notAWorkbook('it has no sheets');
  return workbook;
}

function chooseSheet(sheets: readonly ListedSheet[], wanted: string): ListedSheet {
  const byIndex = /^\d+$/.test(wanted) ? sheets.at(Number(wanted)) : undefined;
  const sheet = byIndex ?? sheets.find(({ name }) => caseKey(name) === caseKey(wanted));
  if (sheet) return sheet;

  const listed = sheets.map(({ name }, index) => `'${name}' (${index})`).join(', ');
  const details = { code: 'unknown-sheet' };
  throw new ValueError(`The workbook has no sheet '${wanted}'. It has ${listed}.`, details);
}

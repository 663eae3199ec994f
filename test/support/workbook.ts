import { buffer } from 'node:stream/consumers';

import { ZipFile } from 'yazl';

export interface WorkbookParts {
  /** The XML of each sheet's rows, by its name. */
  sheets: Record<string, string>;
  sharedStrings?: string;
  styles?: string;
  date1904?: boolean;
}

/** The smallest .xlsx file that holds these parts. It is not compressed, so tests can damage it. */
export function workbook({ sheets, sharedStrings = '', styles = '', date1904 }: WorkbookParts) {
  const names = Object.keys(sheets);
  const link = (id: string, kind: string, target: string) =>
    `<Relationship Id="${id}" Type="relationships/${kind}" Target="${target}"/>`;
  const links = [
    link('s', 'sharedStrings', 'strings.xml'),
    link('f', 'styles', '/xl/styles.xml'),
    ...names.map((_name, index) => link(`r${index}`, 'worksheet', `sheet${index}.xml`)),
  ];
  const listed = names.map((name, index) => `<sheet name="${name}" r:id="r${index}"/>`);
  const parts = [
    ['_rels/.rels', `<Relationships>${link('w', 'officeDocument', 'xl/book.xml')}</Relationships>`],
    ['xl/_rels/book.xml.rels', `<Relationships>${links.join('')}</Relationships>`],
    [
      'xl/book.xml',
      `<workbook><workbookPr date1904="${date1904 ?? false}"/>${listed.join('')}</workbook>`,
    ],
    ['xl/strings.xml', `<sst>${sharedStrings}</sst>`],
    ['xl/styles.xml', `<styleSheet>${styles}</styleSheet>`],
    ...names.map((name, index) => [
      `xl/sheet${index}.xml`,
      `<sheetData>${sheets[name]}</sheetData>`,
    ]),
  ];

  const zip = new ZipFile();
  for (const [name, xml] of parts) zip.addBuffer(Buffer.from(xml), name, { compress: false });
  zip.end();
  return buffer(zip.outputStream);
}

/** A row of inline strings. */
export function textRow(...cells: string[]): string {
  return `<row>${cells.map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`).join('')}</row>`;
}

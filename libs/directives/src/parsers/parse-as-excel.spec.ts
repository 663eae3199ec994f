import { runRecipe } from '../../../../test/support/run-recipe';
import { textRow, workbook, type WorkbookParts } from '../../../../test/support/workbook';

async function cellsOf(cells: string, parts: Omit<WorkbookParts, 'sheets'> = {}) {
  const body = await workbook({ sheets: { Data: `<row>${cells}</row>` }, ...parts });
  const { rows, warnings } = await runRecipe(
    ['parse-as-excel :body', 'drop :fwd,:bkd'],
    [{ body }],
  );
  return { cells: rows[0], warnings: warnings.map(({ code }) => code) };
}

async function rejectionOf(body: Buffer | string | null, sheet = '0') {
  const { rows, rejected } = await runRecipe(`parse-as-excel :body '${sheet}'`, [{ body }]);
  expect([rows.length, rejected[0].code]).toEqual([0, 1]);
  return rejected[0].message;
}

test('reads every kind of cell', async () => {
  const sharedStrings = '<si><r><t>東</t></r><r><t>京 </t></r><rPh><t>トウキョウ</t></rPh></si>';
  const { cells, warnings } = await cellsOf(
    `<c r="A1" t="s"><v>0</v></c><c r="B1" t="str"><f>X</f><v>a_x000D_b</v></c>
     <c r="C1"><f>1+1</f><v>2</v></c><c r="D1" t="b"><v>1</v></c><c r="E1" t="e"><v>#N/A</v></c>
     <c r="F1" s="0"/><c r="AA1"><v>12345678</v></c><c r="AB1"><f>A1</f><v/></c>`,
    { sharedStrings },
  );
  expect(cells).toEqual({
    A: '東京 ',
    B: 'a\rb',
    C: '2.0',
    D: 'true',
    E: '#N/A',
    F: '',
    AA: '1.2345678E7',
    AB: '',
  });
  expect(warnings).toEqual(['uncalculated-formula']);
});

test.each([
  [false, ['3/15/23', '15.03.2023 18:00', '36:00:00', '0.5']],
  [true, ['3/16/27', '16.03.2027 18:00', '36:00:00', '0.5']],
])('shows dates as the sheet does, with the 1904 system %s', async (date1904, expected) => {
  const styles = `<numFmts><numFmt numFmtId="164" formatCode="DD.MM.YYYY\\ hh:mm"/></numFmts>
    <cellStyleXfs><xf numFmtId="0"/></cellStyleXfs>
    <cellXfs>${[14, 164, 46, 10].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs>`;
  const xml = [45000, 45000.75, 1.5, 0.5].map(
    (days, style) => `<c s="${style}"><v>${days}</v></c>`,
  );
  expect(Object.values((await cellsOf(xml.join(''), { styles, date1904 })).cells)).toEqual(
    expected,
  );
});

test('formats dates that are stored as ISO text', async () => {
  const styles = '<cellXfs><xf numFmtId="22"/><xf numFmtId="21"/></cellXfs>';
  const xml = ['2031-04-09T17:05:03', '07:05:00', 'soon'].map(
    (text, index) => `<c t="d" s="${index % 2}"><v>${text}</v></c>`,
  );
  const { cells } = await cellsOf(xml.join(''), { styles, date1904: true });
  expect(cells).toEqual({ A: '4/9/31 17:05', B: '7:05:00', C: 'soon' });
});

test('keeps non-ASCII text whole across the chunks of a large sheet', async () => {
  const text = 'é東😀'.repeat(30_000);
  expect((await cellsOf(`<c t="str"><v>${text}</v></c>`)).cells).toEqual({ A: text });
});

test('loses no cell under a blank or repeated header', async () => {
  const rows = textRow('n', '', 'n', 'B', 'fwd') + textRow('1', '2', '3', '4', '5', '6');
  const body = await workbook({ sheets: { Data: rows } });
  const result = await runRecipe('parse-as-excel :body true', [{ body }]);
  expect(result.rows).toEqual([
    { fwd: '1', bkd: '0', n: '1', B_2: '2', n_2: '3', B: '4', fwd_2: '5', F: '6' },
  ]);
  expect(result.warnings).toMatchObject([{ code: 'repeated-header' }]);
});

test('numbers the filled rows of each workbook, and skips a row without one', async () => {
  const body = await workbook({
    sheets: { A: '', 2031: '', B: textRow('x') + textRow(' ') + textRow('y') },
  });
  const { rows } = await runRecipe("parse-as-excel :body 'b'", [{ body }, { body }, { id: 'k' }]);
  const numbered = [
    { fwd: '0', bkd: '1', A: 'x' },
    { fwd: '1', bkd: '0', A: 'y' },
  ];
  expect(rows).toEqual([...numbered, ...numbered, { id: 'k' }]);
  const { warnings } = await runRecipe("parse-as-excel :body '2031'", [{ body }]);
  expect(warnings).toMatchObject([{ code: 'empty-document' }]);
});

test('says why a workbook is rejected', async () => {
  const body = await workbook({ sheets: { Stock: textRow('abc'), Sales: '' } });
  const altered = Buffer.from(body.toString('latin1').replace('abc', 'abd'), 'latin1');
  expect(await rejectionOf(body, '2')).toContain("It has 'Stock' (0), 'Sales' (1).");
  expect(await rejectionOf(body.subarray(0, -30))).toContain('cut short');
  expect(await rejectionOf(altered)).toContain('xl/sheet0.xml is damaged');
  expect(await rejectionOf(Buffer.from('a,b'))).toContain('not a zip archive');
  expect(await rejectionOf(Buffer.from('d0cf11e0a1b11ae1', 'hex'))).toContain('older .xls');
  expect(await rejectionOf('text')).toContain('takes bytes');
  expect(await rejectionOf(null)).toContain('takes bytes');
});

test('refuses a workbook that would unpack to gigabytes', async () => {
  const body = await workbook({ sheets: { Data: textRow('x') } });
  const directoryEntry = body.lastIndexOf('xl/sheet0.xml') - 46;
  const [method, unpackedSize] = [directoryEntry + 10, directoryEntry + 24];
  body.writeUInt16LE(8, method);
  body.writeUInt32LE(2 ** 31, unpackedSize);
  expect(await rejectionOf(body)).toContain('unpacks to more than');
});

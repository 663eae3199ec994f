import { failureOf, runRecipe } from '../../../../test/support/run-recipe';

const startedAt = Date.UTC(2030, 5, 12, 15, 30);

async function read(text: string, rest = '') {
  const { rows, warnings } = await runRecipe(`parse-as-date :v ${rest}`, [{ v: text }], {
    startedAt,
  });
  const dates = Object.values(rows[0])
    .slice(1)
    .map((date) => date?.replace('Z[UTC]', ''));
  return { dates, codes: warnings.map(({ code }) => code), warnings };
}

test.each([
  ['2031-04-09', '2031-04-09T00:00'],
  [' 2031/4/9 ', '2031-04-09T00:00'],
  ['20310409', '2031-04-09T00:00'],
  ['20310409T170503Z', '2031-04-09T17:05:03'],
  ['2031-04-09 17:05:03 -0500', '2031-04-09T22:05:03'],
  ['2031-04-09T17:05:03.123456+05:30', '2031-04-09T11:35:03.123456'],
  ['2031-04-09T17:05-04:00[America/New_York]', '2031-04-09T21:05'],
  ['2031-04-09 17:05 Europe/Oslo', '2031-04-09T15:05'],
  ['2031-04-09 17:05 GMT+2', '2031-04-09T15:05'],
  ['2031-04-09 17:05 EST', '2031-04-09T22:05'],
  ['2031-04-09 24:00', '2031-04-10T00:00'],
  ['4/19/31 12:05 a.m.', '2031-04-19T00:05'],
  ['4-19-99 5pm', '1999-04-19T17:00'],
  ['04/04/2031', '2031-04-04T00:00'],
  ['9-Apr-31', '2031-04-09T00:00'],
  ['09APR2031', '2031-04-09T00:00'],
  ['9. April 2031 17.05', '2031-04-09T17:05'],
  ['the 21st of Sept. 2031', '2031-09-21T00:00'],
  ["Apr 9 '31", '2031-04-09T00:00'],
  ['2031-Apr-09', '2031-04-09T00:00'],
  ['Wednesday, April 9, 2031 at 5:05 PM', '2031-04-09T17:05'],
  ['Wed, 09 Apr 2031 17:05:03 GMT', '2031-04-09T17:05:03'],
  ['Mon Jan 15 08:00:00 PST 2024', '2024-01-15T16:00'],
  ['09/Apr/2031:17:05:03 -0400', '2031-04-09T21:05:03'],
  ['seen 2031-04-09T17:05:03Z by Ana', '2031-04-09T17:05:03'],
  ['seen 2031-04-09 17:05:03 -0500 by Ana', '2031-04-09T22:05:03'],
  ['due on 4/19/2031 at 5pm.', '2031-04-19T17:00'],
  ['5:05 PM on April 9, 2031', '2031-04-09T17:05'],
  ['seen 2031-04-09T17:05:03.250+05:30, twice', '2031-04-09T11:35:03.250'],
  ['[09/Apr/2031:17:05:03 -0400] GET', '2031-04-09T21:05:03'],
  ['2031-04-09T17', '2031-04-09T17:00'],
  ['2031-04-09 17h05', '2031-04-09T17:05'],
  ['2031-04-09_1705', '2031-04-09T17:05'],
  ['on 2031-04-09 12 items came', '2031-04-09T00:00'],
  ['valid until 9999-12-31', '9999-12-31T00:00'],
  ['April 2031', '2031-04-01T00:00'],
  ['tomorrow', '2030-06-13T00:00'],
  ['next Friday', '2030-06-21T00:00'],
])('reads %s without a warning', async (text, expected) => {
  expect(await read(text)).toMatchObject({ dates: [expected], codes: [] });
});

test.each([
  'from 2031-04-09 to 2031-04-12',
  '2031-04-09 - 2031-04-12',
  '2031-04-09/2031-04-12',
  '9-12 Apr 2031',
  'Apr 9, 2031 and 12 April 2031',
])('finds both dates in %s', async (text) => {
  expect((await read(text)).dates).toEqual(['2031-04-09T00:00', '2031-04-12T00:00']);
});

test.each([
  ['dmy', '2005-04-03T00:00'],
  ['mdy', '2005-03-04T00:00'],
  ['ymd', '2003-04-05T00:00'],
])('follows the order %s, except for an ISO date', async (order, expected) => {
  const option = `prop:{order='${order}'}`;
  expect(await read('03.04.05', option)).toMatchObject({ dates: [expected], codes: [] });
  expect(await read('paid 03.04.05', option)).toMatchObject({ dates: [expected], codes: [] });
  expect((await read('2024-03-04', option)).dates).toEqual(['2024-03-04T00:00']);
});

test.each([
  ['03/04/2024', '2024-03-04T00:00', 'ambiguous-date'],
  ['25/04/2024', '2024-04-25T00:00', 'mixed-date-order'],
  ['paid 25.04.2024', '2024-04-25T00:00', 'mixed-date-order'],
])('names the option when it guesses the order of %s', async (text, expected, code) => {
  const { dates, warnings } = await read(text);
  expect(dates).toEqual([expected]);
  expect(warnings).toMatchObject([
    { code, message: expect.stringContaining("prop:{order='dmy'}") },
  ]);
});

test('never swaps day and month against the given order', async () => {
  expect(await read('04/25/2024', "prop:{order='dmy'}")).toMatchObject({
    dates: [],
    codes: ['no-date-found'],
  });
});

test.each([
  'n/a',
  '42',
  '10.0.12.25',
  '2023-02-30',
  '2023-01-05 25:00',
  'on 31/02/2023 10:00 or so',
])('warns that %s has no date', async (text) => {
  expect(await read(text)).toMatchObject({ dates: [], codes: ['no-date-found'] });
});

test('says nothing of blank text', async () => {
  expect(await read('  ')).toMatchObject({ dates: [], codes: [] });
});

test('warns when the year comes from the clock', async () => {
  expect(await read('June 20')).toMatchObject({
    dates: ['2030-06-20T00:00'],
    codes: ['incomplete-date'],
  });
});

test('takes both a zone and an order, and counts days in that zone', async () => {
  const rest = "'Asia/Tokyo' prop:{order='dmy'}";
  expect((await read('1/2/2024', rest)).dates).toEqual(['2024-02-01T00:00+09:00[Asia/Tokyo]']);
  expect((await read('today', rest)).dates).toEqual(['2030-06-13T00:00+09:00[Asia/Tokyo]']);
});

test.each(["'Mars/Olympus'", "prop:{order='ydm'}"])('refuses %s', async (rest) => {
  expect((await failureOf(`parse-as-date :v ${rest}`)).phase).toBe('parse');
});

test.each([
  ['from 2031-04-09 17:05:03 to 2031-04-10 08:00:00', ['2031-04-09T17:05:03', '2031-04-10T08:00']],
  ['April 9, 2031 17:05 - April 10, 2031 08:00', ['2031-04-09T17:05', '2031-04-10T08:00']],
  ['2031-04-09 until 2031-04-10', ['2031-04-09T00:00', '2031-04-10T00:00']],
  ['order 3 - 2031-04-10', ['2031-04-10T00:00']],
  ['3 to 10 April 2031', ['2031-04-03T00:00', '2031-04-10T00:00']],
])('finds just the dates that %j holds', async (text, dates) => {
  expect(await read(text)).toMatchObject({ dates, codes: [] });
});

import { failureOf, runRecipe } from '../../../../../test/support/run-recipe';

/** `z` is noon in Oslo on the day before the clocks go forward, and `d` is that Saturday. */
const recipeFor = (expression: string) => [
  "parse-as-datetime :z 'yyyy-MM-dd HH'",
  "datetime-to-timestamp :z 'Europe/Oslo'",
  'set-column :d exp:{ z.toLocalDate() }',
  `set-column :out exp:{ ${expression} }`,
];
const INPUT = [{ z: '2023-03-25 12' }];

test.each([
  ['z.plusDays(1)', '2023-03-26T12:00+02:00[Europe/Oslo]'],
  ['z.plusHours(24)', '2023-03-26T13:00+02:00[Europe/Oslo]'],
  ['z.plusDays(1).withHour(2)', '2023-03-26T03:00+02:00[Europe/Oslo]'],
  ['z.withMonth(10).withDayOfMonth(29).withHour(2)', '2023-10-29T02:00+01:00[Europe/Oslo]'],
  ['z.toInstant().toString()', '2023-03-25T11:00:00Z'],
  ['d.getMonth() == z.getMonth()', 'true'],
  ['date:DAYS_BETWEEN(z, z.plusDays(1))', '1'],
  ['date:DAYS_BETWEEN(z, z.minusHours(23))', '0'],
  ['date:SECONDS_TO_MINUTES(-59)', '0'],
  ['datetime:DaysInMonth(d.withMonth(2))', '28'],
  ['datetime:WeekdayFromDate(d)', '7'],
  ["datetime:WeekdayFromDate(d, 'SATURDAY')", '1'],
  ["datetime:NextWeekdayFromDate(d, 'saturday')", '2023-04-01'],
  ["datetime:PreviousWeekdayFromDate(d, 'someday')", '2023-03-19'],
  ['datetime:YearweekFromDate(d.withDayOfYear(1))', '52'],
  ['datetime:YearweekFromDate(d.withDayOfYear(2))', '1'],
  ['datetime:DateOffsetByDays(d, 1L)', '2023-03-26'],
  ['datetime:DateFromJulianDay(null)', '-4713-11-24'],
  ['datetime:MilliSecondsFromTime(null)', null],
  ['datetime:MicroSecondsFromTime(null)', null],
  ["datetime:GetDateTime('2023-12-31 24:00:00')", '2024-01-01T00:00'],
])('%s is %s', async (expression, expected) => {
  expect((await runRecipe(recipeFor(expression), INPUT)).rows[0].out).toBe(expected);
});

test.each([
  'd.getHour()',
  'd.isBefore(z)',
  'd.withMonth(13)',
  'z.withHour(24)',
  'd.plusYears(9000000000L)',
  'z.plusSeconds(9000000000000000000L)',
  "datetime:GetDate('2023-02-32')",
  "datetime:GetDateTime('2023-02-03')",
  "datetime:GetTime('7:05:00')",
])('%s fails', async (expression) => {
  const { phase, diagnostics } = await failureOf(recipeFor(expression), INPUT);
  expect([phase, diagnostics[0].code]).toEqual([
    'execute',
    expect.not.stringMatching('directive-failed'),
  ]);
});

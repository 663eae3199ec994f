import { guessDatePattern } from './guess-date-pattern';

it.each([
  [['soon', '03.04.2031'], 'dd.MM.yyyy'],
  [['3/4/31', '12/25/31'], 'MM/dd/yy'],
  [['2031-04-25 17:05'], 'yyyy-MM-dd HH:mm'],
  [['2031-04-25T17:05:09'], "yyyy-MM-dd'T'HH:mm:ss"],
  [['soon'], 'yyyy-MM-dd'],
])('reads %j by %s', (examples, pattern) => {
  expect(guessDatePattern(examples)).toBe(pattern);
});

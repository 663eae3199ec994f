import fc from 'fast-check';

import { Timestamp, UTC } from '../temporal/temporal-values';
import { ValueError } from '../value-error';
import { SimpleDateFormat } from './simple-date-format';
import { zoneOf } from './zones/zone-of';

const NOW = Date.UTC(2030, 5, 12);

function read(pattern: string, text: string) {
  const reading = new SimpleDateFormat(pattern, NOW).parse(text);
  return reading && [reading.timestamp.wallClock().toString(), reading.rolledOver];
}

test.each([
  ['MM/dd/yyyy', ' 4/ 9/2031', '2031-04-09T00:00', false],
  ['yyyyMMdd', '2031049', '2031-04-09T00:00', false],
  ['ddMMMyy', '9apr2031', '2031-04-09T00:00', false],
  ['yyyy-MM-dd', '2023-00-00', '2022-11-30T00:00', true],
  ['yyyy-MM-dd', '1582-10-10', '1582-10-10T00:00', false],
  ['HH:mm:ss.S', '23:59:59.5', '1970-01-01T23:59:59.005', false],
  ['ss.SSSSSS', '00.123456', '1970-01-01T00:02:03.456', true],
  ['hh:mm', '15:30', '1970-01-01T15:30', false],
  ['HH:mm a', '03:30 PM', '1970-01-01T03:30', true],
  ['EEE yyyy-MM-dd', 'Mon 2031-04-09', '2031-04-09T00:00', true],
  ['YYYY-MM-dd', '2031-04-09', '2030-12-29T00:00', true],
  ['YYYY ww EEE', '2025 01 Mon', '2024-12-30T00:00', false],
  ['yyyy MMM F EEE', '2031 Apr 2 Wed', '2031-04-09T00:00', false],
  ['yyyy G', '44 BC', '-0043-01-01T00:00', false],
  ['MM/dd/yy', '06/13/50', '1950-06-13T00:00', false],
  ['MM/dd/yy', '06/11/50', '2050-06-11T00:00', false],
  ['MMM HH z', 'Jul 08 pst', '1970-07-01T16:00', false],
  ['HH zzzz', '08 Central European Summer Time', '1970-01-01T06:00', false],
  ['HH X', '08 -03', '1970-01-01T11:00', false],
])('reads %s from "%s" as Java does', (pattern, text, expected, rolledOver) => {
  expect(read(pattern, text)).toEqual([expected, rolledOver]);
});

test.each([
  ['yyyy-MM-dd', '2031/04/09'],
  ['yyyy-MM-dd', '2031-04-'],
  ['MMM', '04'],
  ['HH Z', '08 +05:30'],
  ['HH XXX', '08 +0530'],
  ['yyyy', '99999999999'],
  ['', 'x'],
])('finds that %s does not fit "%s"', (pattern, text) => {
  expect(read(pattern, text)).toBeUndefined();
});

test.each([
  ['M/d/yy', '2/29/24', true],
  ['M/d/yy', '2/29/23', false],
  ['M/d/yy', '2/1/23 ', false],
  ['hh:mm', '13:00', false],
  ['YYYY-MM-dd', '2031-04-09', true],
  ['YYYY-MM-dd', '2031-04-31', false],
])('strictly, %s on "%s" is %s', (pattern, text, fits) => {
  expect(new SimpleDateFormat(pattern).parseStrict(text) !== undefined).toBe(fits);
});

test.each(['yyyy-qq', "yyyy 'at", 'XXXX'])('refuses the pattern %s', (pattern) => {
  expect(() => new SimpleDateFormat(pattern)).toThrow(ValueError);
});

test('formats a timestamp in its own zone', () => {
  const timestamp = new Timestamp(1_933_520_703, 45e6, zoneOf('America/New_York'));
  expect(new SimpleDateFormat("EEE d MMMM yy h:mm:ss.S a z XXX 'o''clock'").format(timestamp)).toBe(
    "Wed 9 April 31 1:05:03.45 PM EDT -04:00 o'clock",
  );
});

test('reads back what it writes', () => {
  const format = new SimpleDateFormat('G yyyy-DDD EEEE hh:mm:ss a');
  fc.assert(
    fc.property(fc.integer({ min: -1e11, max: 1e11 }), (second) => {
      expect(format.parseStrict(format.format(new Timestamp(second, 0, UTC)))?.epochSecond).toBe(
        second,
      );
    }),
  );
});

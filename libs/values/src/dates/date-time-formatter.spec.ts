import fc from 'fast-check';

import { Timestamp } from '../temporal/temporal-values';
import { ValueError } from '../value-error';
import { dateTimeOfSecond } from './arithmetic';
import { DateTimeParser } from './date-time-parser';
import { DateTimePrinter } from './date-time-printer';
import { zoneOf } from './zones/zone-of';

const inZone = (id: string) => new Timestamp(1_933_520_703, 45e6, zoneOf(id));

test.each([
  ['GGGG yy Q QQQ QQQQ', 'UTC', 'Anno Domini 31 2 Q2 2nd quarter'],
  ['MMMMM EEEEE e D W YYYY-ww', 'UTC', 'A W 4 99 2 2031-15'],
  ['k K h A', 'UTC', '17 5 5 61503045'],
  ['ppd/pppM', 'UTC', ' 9/  4'],
  ['z zzzz', 'America/New_York', 'EDT Eastern Daylight Time'],
  ['z', 'Australia/Sydney', 'AEST'],
  ['z O OOOO X x', 'Asia/Kolkata', 'IST GMT+5:30 GMT+05:30 +0530 +0530'],
  ['VV z O X ZZZZZ', 'GMT-3', 'GMT-03:00 GMT-03:00 GMT-3 -03 -03:00'],
])('writes %s in %s', (pattern, zone, expected) => {
  expect(new DateTimePrinter(pattern).format(inZone(zone))).toBe(expected);
});

test('leaves out an optional section that needs a zone', () => {
  expect(new DateTimePrinter('HH[:mm[ z]]').format(inZone('UTC').wallClock())).toBe('17:05');
});

test.each(['bb', 'ddd', 'MMMMMM', 'V', 'OO', 'yyyy]', '#', 'p', "'open", 'SSSSSSSSSS'])(
  'refuses the pattern %s',
  (pattern) => {
    expect(() => new DateTimePrinter(pattern)).toThrow(ValueError);
  },
);

test.each([
  ['yyyyMMddHHmmssSSS', '20310409170503045', '2031-04-09T17:05:03.045'],
  ['yyyy-DDD HH', '2024-366 00', '2024-12-31T00:00'],
  ['YYYY-ww EEE HH', '2025-01 Mon 08', '2024-12-30T08:00'],
  ['yyyy-MM-dd[ HH][:mm] z', '2031-04-09 17 EDT', '2031-04-09T17:00'],
  ['yyyy-MM-dd HH', '2031-04-32 00', 'out-of-range'],
  ['yyyy-MM-dd HH:mm', '2031-04-09 24:01', 'out-of-range'],
  ['EEE yyyy-MM-dd HH', 'Thu 2031-04-09 00', 'contradiction'],
  ['yyyy-MM-dd HH a', '2031-04-09 17 AM', 'contradiction'],
  ['d MMM yyyy HH', '9 April 2031 00', 'no-fit'],
  ['yyyy-MM-dd HH', '12031-04-09 00', 'no-fit'],
  ['yyyy-MM-dd', '2031-04-09', 'no-hour'],
  ['YYYY-MM-dd HH', '2031-04-09 00', 'no-date'],
])('reads %s from "%s" as %s', (pattern, text, expected) => {
  const reading = new DateTimeParser(pattern).parse(text);
  expect(typeof reading === 'string' ? reading : reading.dateTime.toString()).toBe(expected);
});

test('reads back what it writes', () => {
  const pattern = 'EEEE uuuu-MM-dd ww hh:mm:ss.SSSSSSSSS a';
  const [printer, parser] = [new DateTimePrinter(pattern), new DateTimeParser(pattern)];
  fc.assert(
    fc.property(fc.integer({ min: -1e12, max: 1e12 }), fc.nat(999_999_999), (second, nano) => {
      const dateTime = dateTimeOfSecond(second, nano);
      expect(parser.parse(printer.format(dateTime))).toMatchObject({ dateTime });
    }),
  );
});

import { epochDayOf } from '../../temporal/calendar';
import { LocalDateTime } from '../../temporal/temporal-values';
import { ValueError } from '../../value-error';
import { atZone } from '../arithmetic';
import { zoneOf } from './zone-of';

test.each([
  ['+5', '+05:00'],
  ['-0330', '-03:30'],
  ['-00:00', 'Z'],
  ['UTC+0', 'UTC'],
  ['GMT-3', 'GMT-03:00'],
  ['Asia/Kolkata', 'Asia/Kolkata'],
  ['US/Eastern', 'US/Eastern'],
])('shows %s as %s', (id, shown) => {
  expect(zoneOf(id).id).toBe(shown);
});

test.each(['', 'utc', 'PST', 'europe/oslo', '+19', '+5:30', 'Mars/Olympus'])(
  'refuses "%s"',
  (id) => {
    expect(() => zoneOf(id)).toThrow(ValueError);
  },
);

test('changes its offset on the exact second', () => {
  const change = Date.UTC(2023, 2, 26, 1) / 1000;
  expect([change - 1, change].map((second) => zoneOf('Europe/Oslo').offsetAt(second))).toEqual([
    3600, 7200,
  ]);
});

test.each([
  [1500, '1500-07-01T00:00-04:56:02[America/New_York]'],
  [500_000, '+500000-07-01T00:00-04:00[America/New_York]'],
])('has rules for the year %d', (year, expected) => {
  const wallClock = new LocalDateTime(epochDayOf(year, 7, 1), 0);
  expect(atZone(wallClock, zoneOf('America/New_York')).toString()).toBe(expected);
});

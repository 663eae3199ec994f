export const MONTH_NAMES: readonly string[] = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];

export const WEEKDAY_NAMES: readonly string[] = [
  'Monday',
  'Tuesday',
  'Wednesday',
  'Thursday',
  'Friday',
  'Saturday',
  'Sunday',
];

export const SHORT_MONTH_NAMES = MONTH_NAMES.map((name) => name.slice(0, 3));
export const SHORT_WEEKDAY_NAMES = WEEKDAY_NAMES.map((name) => name.slice(0, 3));
export const ERA_NAMES: readonly string[] = ['BC', 'AD'];
export const HALF_DAY_NAMES: readonly string[] = ['AM', 'PM'];

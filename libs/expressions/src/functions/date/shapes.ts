import {
  MONTH_NAMES,
  SHORT_MONTH_NAMES,
  SHORT_WEEKDAY_NAMES,
  WEEKDAY_NAMES,
} from '@drover/values/dates/names';

const HOUR = String.raw`(?:[01]?\d|2[0-3])`;
const SIXTY = String.raw`[0-5]\d`;
const CLOCK_HOUR = '(?:0?[1-9]|1[0-2])';
const HALF_DAY = ' ?[AaPp][Mm]';
const ZONE_NAME = '[A-Z]{3,5}';

const TIME = new RegExp(
  `^(?:${[
    `${HOUR}:${SIXTY}(?::${SIXTY}(?: ${ZONE_NAME})?)?`,
    `${HOUR}\\.${SIXTY}(?:\\.${SIXTY}(?: ${ZONE_NAME})?)?`,
    `${CLOCK_HOUR}:${SIXTY}${HALF_DAY}`,
    `${CLOCK_HOUR}:${SIXTY}:${SIXTY}${HALF_DAY}(?: ${ZONE_NAME})?`,
  ].join('|')})$`,
);

const DAY = String.raw`(?:0?[1-9]|[12]\d|3[01])`;
const MONTH = '(?:0?[1-9]|1[0-2])';
const YEAR = String.raw`(?:\d\d|\d{4})`;
const MONTH_NAME = `(?:${[...MONTH_NAMES, ...SHORT_MONTH_NAMES].join('|')})`;
const WEEKDAY_NAME = `(?:${[...WEEKDAY_NAMES, ...SHORT_WEEKDAY_NAMES].join('|')})`;

const DAY_LAYOUTS = [
  ...['-', '/', '\\.'].flatMap((mark) => [
    [YEAR, MONTH, DAY].join(mark),
    [DAY, MONTH, YEAR].join(mark),
    [MONTH, DAY, YEAR].join(mark),
    [DAY, MONTH_NAME, YEAR].join(mark),
    [YEAR, MONTH_NAME, DAY].join(mark),
  ]),
  String.raw`\d{4}(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])`,
  `(?:${WEEKDAY_NAME},? )?(?:${MONTH_NAME} ${DAY},? |${DAY}\\.? ${MONTH_NAME},? )${YEAR}`,
];

const SECONDS = String.raw`(?:[:.]${SIXTY}(?:[.,]\d{1,9})?)?`;
const CLOCK = `(?:${HOUR}[:.]${SIXTY}${SECONDS}|${CLOCK_HOUR}:${SIXTY}${SECONDS}${HALF_DAY})`;
const ZONE = String.raw`(?:Z| ?[+-]\d\d(?::?${SIXTY})?| ${ZONE_NAME})(?:\[[\w/+-]+])?`;

const DATE = new RegExp(`^(?:${DAY_LAYOUTS.join('|')})(?:[ T]${CLOCK}(?:${ZONE})?)?$`, 'i');

/** Whether the text has the shape of a time of day. */
export function isTime(text: string): boolean {
  return TIME.test(text);
}

/** Whether the text has the shape of a date. The day need not exist in that month. */
export function isDate(text: string): boolean {
  return text.length >= 6 && text.length <= 64 && DATE.test(text);
}

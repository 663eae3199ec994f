// Code that needs only one of these files may import it by its path, and so load less.
export {
  dayOfYearOf,
  floorMod,
  lengthOfMonth,
  lengthOfYear,
  weekdayOf,
} from '../temporal/calendar';
export * from './arithmetic';
export { DateTimeParser } from './date-time-parser';
export type { Misfit, SmartReading } from './date-time-parser';
export { DateTimePrinter } from './date-time-printer';
export * from './names';
export { SimpleDateFormat } from './simple-date-format';
export type { LenientReading } from './simple-date-format';
export { offsetZone, zoneOf } from './zones/zone-of';

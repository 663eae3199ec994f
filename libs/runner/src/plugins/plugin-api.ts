// What a directive is written with. A plugin receives this, and the package exports it.
export {
  ALWAYS_FAIL,
  ALWAYS_SKIP,
  arg,
  defineDirective,
  mapText,
  reject,
  REMOVE,
  withText,
  withValue,
} from '@drover/engine';
export type { Column, Directive, Outcome, Row, Step, StepContext } from '@drover/engine';
export {
  Decimal,
  Double,
  Float,
  List,
  LocalDate,
  LocalDateTime,
  LocalTime,
  textOf,
  Timestamp,
  typeNameOf,
  UTC,
  ValueError,
} from '@drover/values';
export type { Value } from '@drover/values';

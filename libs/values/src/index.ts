// Only the value model is exported here. Regexes, date patterns and conversions have their own
// entry points, so that a recipe loads them only when it uses them.
export { ArrayValue, List, MapValue, RecordValue, SetValue } from './collections';
export { Decimal, decimalLibrary } from './decimal';
export { caseKey, decodeJavaEscapes, isJavaWhitespace, javaTitleCase, javaTrim } from './java-text';
export { fromJson, toJson } from './json/convert';
export { JsonArray, JsonNumber, JsonObject, JsonScalar } from './json/json-value';
export type { JsonLeaf, JsonValue } from './json/json-value';
export { MAX_JSON_DEPTH, parseJson } from './json/parse-json';
export { writeJson } from './json/write-json';
export { lazyModule } from './lazy-module';
export { doubleText, floatText } from './number-text';
export { BigInteger, Double, fitsInt, fitsLong, Float, Short } from './numbers';
export { calendarDateOf, epochDayOf, NANOS_PER_SECOND, SECONDS_PER_DAY } from './temporal/calendar';
export { LocalDate, LocalDateTime, LocalTime, Timestamp, UTC } from './temporal/temporal-values';
export type { Zone } from './temporal/temporal-values';
export { describeValue, storedTextOf, textOf, typeNameOf } from './text-form';
export { Char, isBoxed, isBytes, kindOf, OpaqueValue } from './value';
export type { BoxedValue, Kind, Value } from './value';
export { ValueError } from './value-error';

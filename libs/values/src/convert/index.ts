export {
  booleanFromBytes,
  decimalFromBytes,
  doubleFromBytes,
  floatFromBytes,
  intFromBytes,
  longFromBytes,
  numberToBytes,
  shortFromBytes,
} from './big-endian';
export { converterTo } from './converter';
export type { ConversionOptions, Converter } from './converter';
export { doubleValueOf, isNumber } from './numeric';
export type { Numeric } from './numeric';
export { parseJavaDouble, parseJavaFloat } from './parse-floating';
export { parseJavaInt, parseJavaLong, parseJavaShort } from './parse-integer';
export { ROUNDING_MODES, roundingModeNamed, roundToPrecision, roundToScale } from './rounding';
export type { RoundingModeName } from './rounding';
export { targetTypeNamed, TYPE_NAMES } from './target-type';
export type { TargetType, Warn } from './target-type';
export { utf8Bytes, utf8Text } from './utf8';

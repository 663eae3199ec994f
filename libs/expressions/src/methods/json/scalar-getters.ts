import {
  Decimal,
  describeValue,
  Double,
  Float,
  JsonArray,
  type JsonLeaf,
  JsonNumber,
  JsonObject,
  type JsonValue,
  toJson,
  type Value,
  ValueError,
} from '@drover/values';
import {
  parseJavaDouble,
  parseJavaFloat,
  parseJavaInt,
  parseJavaLong,
} from '@drover/values/convert';

import {
  defineMethod,
  type FunctionDefinition,
  intValueOf,
  longValueOf,
  param,
} from '../../contract';
import { elementOf } from '../../functions/json/element';

type Scalar = NonNullable<JsonLeaf>;

/** As in Gson, an array of one item stands for that item. */
function scalarOf(json: JsonValue): Scalar {
  if (json instanceof JsonArray && json.items.length === 1) return scalarOf(json.items[0]);
  if (json === null || json instanceof JsonArray || json instanceof JsonObject) {
    const hint = 'Test it first, with isJsonPrimitive().';
    const shown = describeValue(elementOf(json));
    throw new ValueError(`The JSON ${shown} is not a string, number or boolean.`, { hint });
  }
  return json;
}

function spellingOf(scalar: Scalar): string {
  return scalar instanceof JsonNumber ? scalar.text : String(scalar);
}

function numberOf({ text }: JsonNumber): bigint | Decimal {
  return /^-?\d{1,18}$/.test(text) ? BigInt(text) : Decimal.parse(text);
}

function getter(
  name: string,
  returns: string,
  convert: (scalar: Scalar) => Value,
  [json, result]: [json: string, result: string],
): FunctionDefinition {
  return defineMethod({
    name,
    summary: `Converts a JSON string, number or boolean to ${returns}.`,
    parameters: [param.json('json')],
    returns,
    call: (element) => convert(scalarOf(toJson(element))),
    examples: [{ expression: `json:Parse('${json}').${name}()`, result }],
  });
}

export const scalarGetters = [
  getter('getAsString', 'string', spellingOf, ['1.50', '1.50']),
  getter(
    'getAsInt',
    'int',
    (scalar) =>
      scalar instanceof JsonNumber ? intValueOf(numberOf(scalar)) : parseJavaInt(String(scalar)),
    ['4.9', '4'],
  ),
  getter(
    'getAsLong',
    'long',
    (scalar) =>
      scalar instanceof JsonNumber ? longValueOf(numberOf(scalar)) : parseJavaLong(String(scalar)),
    ['"9007199254740993"', '9007199254740993'],
  ),
  getter('getAsFloat', 'float', (scalar) => new Float(parseJavaFloat(spellingOf(scalar))), [
    '1.23456789',
    '1.2345679',
  ]),
  getter('getAsDouble', 'double', (scalar) => new Double(parseJavaDouble(spellingOf(scalar))), [
    '3',
    '3.0',
  ]),
  getter('getAsBigDecimal', 'decimal', (scalar) => Decimal.parse(spellingOf(scalar)), [
    '1.50',
    '1.50',
  ]),
  getter('getAsBoolean', 'boolean', (scalar) => spellingOf(scalar).toLowerCase() === 'true', [
    '"TRUE"',
    'true',
  ]),
];

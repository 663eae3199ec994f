import { BigInteger, type Decimal, decimalLibrary, ValueError } from '@drover/values';
import {
  ROUNDING_MODES,
  type RoundingModeName,
  roundToScale,
} from '@drover/values/convert/rounding';

import { defineMethod, type FunctionDefinition, gives, overload, param } from '../../contract';
import { decimalOf, decimalPower, exactDecimal, movePoint } from '../../java/decimals';
import { checkDigits, truncate } from '../../java/numbers';

const d = param.decimal('d');
const other = param.decimal('other');
const places = param.int('places');
const UNNECESSARY = ROUNDING_MODES.indexOf('UNNECESSARY');

function modeNumbered(mode: number): RoundingModeName {
  if (mode >= 0 && mode < ROUNDING_MODES.length) return ROUNDING_MODES[mode];
  const modes = ROUNDING_MODES.map((name, number) => `${number} ${name}`).join(', ');
  throw new ValueError(`${mode} is not a rounding mode.`, { hint: `The modes are ${modes}.` });
}

function divideToScale(dividend: Decimal, divisor: Decimal, scale: number, mode: number): Decimal {
  checkDigits(scale);
  const rounding = decimalLibrary().RoundingMode[modeNumbered(mode)];
  return exactDecimal(() => decimalOf(dividend).divide(decimalOf(divisor), scale, rounding));
}

function ofTwo(
  name: 'add' | 'subtract' | 'multiply' | 'remainder' | 'max' | 'min',
  summary: string,
  result: string,
): FunctionDefinition {
  return defineMethod({
    name,
    summary,
    parameters: [d, other],
    returns: 'decimal',
    call: (left, right) => exactDecimal(() => decimalOf(left)[name](decimalOf(right))),
    examples: gives(`(7.50b).${name}(2b)`, result, 'Decimal'),
  });
}

function ofOne(
  name: 'abs' | 'negate' | 'stripTrailingZeros',
  summary: string,
  result: string,
): FunctionDefinition {
  return defineMethod({
    name,
    summary,
    parameters: [d],
    returns: 'decimal',
    call: (decimal) => exactDecimal(() => decimal.value[name]()),
    examples: gives(`(-7.50b).${name}()`, result, 'Decimal'),
  });
}

function measure(
  name: 'signum' | 'scale' | 'precision',
  summary: string,
  result: string,
): FunctionDefinition {
  return defineMethod({
    name,
    summary,
    parameters: [d],
    returns: 'int',
    call: ({ value }) => value[name]() | 0,
    examples: gives(`(-7.50b).${name}()`, result, 'Int'),
  });
}

export const title = 'Decimals';

export const methods = [
  ofTwo('add', 'The exact sum.', '9.50'),
  ofTwo('subtract', 'The exact difference.', '5.50'),
  ofTwo('multiply', 'The exact product.', '15.00'),
  ofTwo('remainder', 'The remainder, with the sign of the dividend.', '1.50'),
  ofTwo('max', 'The greater of the two.', '7.50'),
  ofTwo('min', 'The lesser of the two.', '2'),
  ofOne('abs', 'The decimal without its sign.', '7.50'),
  ofOne('negate', 'The decimal with the other sign.', '7.50'),
  ofOne('stripTrailingZeros', 'The same number with the smallest scale.', '-7.5'),
  measure('signum', 'The sign: -1, 0 or 1.', '-1'),
  measure('scale', 'The number of digits after the point.', '2'),
  measure('precision', 'The number of digits.', '3'),
  defineMethod({
    name: 'divide',
    summary: 'The quotient. Without a scale and a mode, as in `setScale`, it must be exact.',
    overloads: [
      overload([d, other], 'decimal', (dividend, divisor) =>
        exactDecimal(() => decimalOf(dividend).divide(decimalOf(divisor))),
      ),
      overload([d, other, param.int('scale'), param.int('mode')], 'decimal', divideToScale),
    ],
    examples: [
      ...gives('(10b).divide(3b, 2, 4)', '3.33'),
      { expression: '(10b).divide(3b)', fails: true },
    ],
  }),
  defineMethod({
    name: 'setScale',
    summary:
      'Rounds by a mode: 0 up, 1 down, 2 ceiling, 3 floor, 4 half-up, 5 half-down or 6 half-even. Without one, the result must be exact.',
    parameters: [d, param.int('scale'), param.int('mode').optional()],
    returns: 'decimal',
    call: (decimal, scale, mode = UNNECESSARY) => roundToScale(decimal, scale, modeNumbered(mode)),
    examples: [
      ...gives('(2.345b).setScale(2, 4)', '2.35'),
      { expression: '(2.345b).setScale(2)', fails: true },
    ],
  }),
  defineMethod({
    name: 'pow',
    summary: 'The exact power.',
    parameters: [d, param.int('exponent')],
    returns: 'decimal',
    call: ({ value }, exponent) => decimalPower(value, exponent),
    examples: gives('(1.5b).pow(2)', '2.25'),
  }),
  defineMethod({
    name: 'movePointLeft',
    summary: 'Divides by a power of ten.',
    parameters: [d, places],
    returns: 'decimal',
    call: (decimal, count) => movePoint(decimalOf(decimal), 0 - count),
    examples: gives('(12.50b).movePointLeft(2)', '0.1250'),
  }),
  defineMethod({
    name: 'movePointRight',
    summary: 'Multiplies by a power of ten.',
    parameters: [d, places],
    returns: 'decimal',
    call: (decimal, count) => movePoint(decimalOf(decimal), count),
    examples: gives('(12.50b).movePointRight(3)', '12500'),
  }),
  defineMethod({
    name: 'toPlainString',
    summary: 'The text form, never with an exponent.',
    parameters: [d],
    returns: 'string',
    call: (decimal) => decimalOf(decimal).toPlainString(),
    examples: gives('(1.2e3b).toPlainString()', '1200'),
  }),
  defineMethod({
    name: 'toBigInteger',
    summary: 'The whole part.',
    parameters: [d],
    returns: 'bigint',
    call: (decimal) => new BigInteger(truncate(decimal)),
    examples: gives('(-7.50b).toBigInteger()', '-7', 'BigInteger'),
  }),
  defineMethod({
    name: 'unscaledValue',
    summary: 'The digits without the point.',
    parameters: [d],
    returns: 'bigint',
    call: ({ value }) => new BigInteger(value.unscaledValue()),
    examples: gives('(7.50b).unscaledValue()', '750', 'BigInteger'),
  }),
];

import { calendarDateOf, LocalDate, LocalDateTime, type Value, ValueError } from '@drover/values';

import { defineMethod, gives, javaEquals, javaText, overload, param } from '../../contract';
import { javaCompare } from '../../java/order';
import { widenTo } from '../../java/widening';
import { describeOperand } from '../../operators/coercion';
import { isEmpty, sizeOf } from '../../operators/collections';

const value = param.any('value');

function compare(receiver: Value, other: Value): number {
  const order = javaCompare(receiver, other);
  if (order === undefined) {
    throw new ValueError(`It cannot be compared with ${describeOperand(other)}.`);
  }
  return calendarDifference(receiver, other) || order;
}

/** Java gives the difference of the first of year, month and day that differs. */
function calendarDifference(left: Value, right: Value): number {
  if (!hasDate(left) || !hasDate(right)) return 0;
  const [first, second] = [calendarDateOf(left.epochDay), calendarDateOf(right.epochDay)];
  return first.year - second.year || first.month - second.month || first.day - second.day;
}

function hasDate(candidate: Value): candidate is LocalDate | LocalDateTime {
  return candidate instanceof LocalDate || candidate instanceof LocalDateTime;
}

export const title = 'Any value';

export const methods = [
  defineMethod({
    name: 'toString',
    summary: 'The text form of the value.',
    parameters: [value],
    returns: 'string',
    call: javaText,
    examples: gives('(1.5 * 2).toString()', '3.0', 'String'),
  }),
  defineMethod({
    name: 'equals',
    summary: 'Whether both have the same type and value. Decimals must also agree in scale.',
    parameters: [value, param.any('other').orNull()],
    returns: 'boolean',
    call: javaEquals,
    examples: [...gives("'a'.equals('a')", 'true'), ...gives('(2).equals(2L)', 'false')],
  }),
  defineMethod({
    name: 'size',
    summary: 'The length of a string, bytes or a collection; 0 for null, and otherwise null.',
    parameters: [value],
    returns: 'int',
    call: sizeOf,
    examples: gives('[4, 5].size()', '2'),
  }),
  defineMethod({
    name: 'empty',
    summary: 'Whether the value is null, zero, NaN, or has a length of 0.',
    parameters: [value],
    returns: 'boolean',
    call: isEmpty,
    examples: gives("' '.empty()", 'false'),
  }),
  defineMethod({
    name: 'compareTo',
    summary: 'Negative, zero or positive, as the value is before, at or after another of its type.',
    overloads: [
      overload([param.number('n'), param.number('other')], 'int', (n, other) =>
        compare(n, widenTo(n, other)),
      ),
      overload([value, param.any('other')], 'int', compare),
    ],
    examples: [
      ...gives("'apple'.compareTo('cherry')", '-2'),
      ...gives('(2.5).compareTo(2)', '1'),
      { expression: "(2).compareTo('2')", fails: true },
    ],
  }),
];

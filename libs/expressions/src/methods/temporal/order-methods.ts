import type { LocalDateTime, Timestamp } from '@drover/values';

import { defineMethod, type Overload, overload, param, type Parameter } from '../../contract';
import { dateExample } from './receivers';

type Test = (difference: number) => boolean;

function comparing<Type>(
  type: (name: string) => Parameter<Type>,
  difference: (left: Type, right: Type) => number,
  test: Test,
): Overload {
  return overload([type('value'), type('other')], 'boolean', (value, other) =>
    test(difference(value, other)),
  );
}

function wallClockDifference(left: LocalDateTime, right: LocalDateTime): number {
  return left.epochDay - right.epochDay || left.nanoOfDay - right.nanoOfDay;
}

function instantDifference(left: Timestamp, right: Timestamp): number {
  return left.epochSecond - right.epochSecond || left.nano - right.nano;
}

function forDates(test: Test): Overload[] {
  return [
    comparing(param.date, (left, right) => left.epochDay - right.epochDay, test),
    comparing(param.datetime, wallClockDifference, test),
    comparing(param.timestamp, instantDifference, test),
  ];
}

function forDatesAndTimes(test: Test): Overload[] {
  return [
    ...forDates(test),
    comparing(param.time, (left, right) => left.nanoOfDay - right.nanoOfDay, test),
  ];
}

export const orderMethods = [
  defineMethod({
    name: 'isBefore',
    summary: 'Whether it is earlier than another value of the same type.',
    overloads: forDatesAndTimes((difference) => difference < 0),
    examples: [dateExample("isBefore(datetime:GetDate('2024-03-01'))", 'true')],
  }),
  defineMethod({
    name: 'isAfter',
    summary: 'Whether it is later than another value of the same type.',
    overloads: forDatesAndTimes((difference) => difference > 0),
    examples: [dateExample("isAfter(datetime:GetDate('2024-03-01'))", 'false')],
  }),
  defineMethod({
    name: 'isEqual',
    summary: 'Whether neither is earlier; two timestamps may be in different zones.',
    overloads: forDates((difference) => difference === 0),
    examples: [dateExample("isEqual(datetime:GetDate('2024-02-29'))", 'true')],
  }),
];

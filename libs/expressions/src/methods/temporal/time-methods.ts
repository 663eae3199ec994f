import { type Clock, clockOf, timeOf } from '@drover/values/dates/arithmetic';

import { defineMethod, type FunctionDefinition, param } from '../../contract';
import { nanoOfDayOf, plusSeconds, timed, timeExample, withTime } from './receivers';

/** `get<name>` and `with<name>`. */
function accessors(
  name: string,
  part: keyof Clock,
  noun: string,
  [got, replaced]: [string, string],
): FunctionDefinition[] {
  return [
    defineMethod({
      name: `get${name}`,
      summary: `The ${noun}.`,
      parameters: [timed],
      returns: 'int',
      call: (value) => clockOf(nanoOfDayOf(value))[part],
      examples: [timeExample(`get${name}()`, got)],
    }),
    defineMethod({
      name: `with${name}`,
      summary: `Replaces the ${noun}.`,
      parameters: [timed, param.int('n')],
      returns: 'same type',
      call(value, n) {
        const changed = { ...clockOf(nanoOfDayOf(value)), [part]: n };
        const { hour, minute, second, nano } = changed;
        return withTime(value, timeOf(hour, minute, second, nano));
      },
      examples: [timeExample(`with${name}(5)`, replaced)],
    }),
  ];
}

/** `plus<unit>` and `minus<unit>`. */
function shifts(
  unit: string,
  seconds: number,
  [later, earlier]: [string, string],
): FunctionDefinition[] {
  const shift = (name: string, verb: string, step: number, result: string): FunctionDefinition =>
    defineMethod({
      name,
      summary: `${verb} ${unit.toLowerCase()}; a time wraps at midnight.`,
      parameters: [timed, param.long('count')],
      returns: 'same type',
      call: (value, count) => plusSeconds(value, step * Number(count)),
      examples: [timeExample(`${name}(2)`, result)],
    });
  return [
    shift(`plus${unit}`, 'Adds', seconds, later),
    shift(`minus${unit}`, 'Subtracts', -seconds, earlier),
  ];
}

export const timeMethods = [
  ...accessors('Hour', 'hour', 'hour of the day', ['23', '05:45:10']),
  ...accessors('Minute', 'minute', 'minute of the hour', ['45', '23:05:10']),
  ...accessors('Second', 'second', 'second of the minute', ['10', '23:45:05']),
  ...accessors('Nano', 'nano', 'nanosecond of the second', ['0', '23:45:10.000000005']),
  ...shifts('Hours', 3600, ['01:45:10', '21:45:10']),
  ...shifts('Minutes', 60, ['23:47:10', '23:43:10']),
  ...shifts('Seconds', 1, ['23:45:12', '23:45:08']),
];

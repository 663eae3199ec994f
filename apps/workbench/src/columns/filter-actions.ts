import { type ActionGroup, type ColumnAction, UnwritableError } from './column-action';
import type { ColumnFacts } from './column-facts';
import {
  compares,
  contains,
  isBlank,
  isNumber,
  isOneOf,
  keepRows,
  matches,
  rejectRows,
  removeRows,
} from './conditions';

function conditionOf(column: ColumnFacts, test: string, value: string): string {
  if (test === 'contains') return contains(column, value);
  if (test === 'matches') return matches(column, value);
  if (test === 'is' && column.numberType && isNumber(value)) return compares(column, '==', value);
  if (test !== '<' && test !== '>') return isOneOf(column, [value]);
  if (isNumber(value)) return compares(column, test, value);
  throw new UnwritableError('Write a number such as 12 or -0.5.');
}

function filter(label: string, write: (condition: string) => string): ColumnAction {
  return {
    label,
    fields: [
      {
        name: 'test',
        label: 'The cell',
        choices: [
          ['is', 'is'],
          ['contains', 'contains'],
          ['matches', 'matches the regular expression'],
          ['>', 'is greater than'],
          ['<', 'is less than'],
        ],
      },
      { name: 'value', label: 'Value' },
    ],
    write: (column, field) => [write(conditionOf(column, field('test'), field('value')))],
  };
}

export const FILTER: ActionGroup = {
  title: 'Filter',
  actions: [
    filter('Keep rows where', keepRows),
    filter('Remove rows where', removeRows),
    filter('Reject rows where', rejectRows),
    { label: 'Remove rows if empty', write: (column) => [removeRows(isBlank(column))] },
  ],
};

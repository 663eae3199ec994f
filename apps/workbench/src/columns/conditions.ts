import { columnInExpression, stringInExpression } from '../language/quoting';
import type { ColumnFacts } from './column-facts';

export function isNumber(text: string): boolean {
  return /^-?\d+(?:\.\d+)?$/.test(text);
}

export function isText({ types }: ColumnFacts): boolean {
  return types.every((type) => type === 'String');
}

/** An expression that is true where the cell shows as one of these values. */
export function isOneOf(column: ColumnFacts, values: readonly (string | null)[]): string {
  const cell = columnInExpression(column.name);
  const tests = values.map((value) => {
    if (value === null) return `${cell} == null`;
    return whereText(column, (text) => `${text} == ${stringInExpression(value)}`);
  });
  return tests.join(' || ');
}

export function contains(column: ColumnFacts, part: string): string {
  return whereText(column, (text) => `string:contains(${text}, ${stringInExpression(part)})`);
}

export function matches(column: ColumnFacts, regex: string): string {
  return whereText(column, (text) => `${text} =~ ${stringInExpression(regex)}`);
}

/** Not `empty()`, for which zero is empty too. */
export function isBlank(column: ColumnFacts): string {
  return isOneOf(column, column.types.includes('String') ? [null, ''] : [null]);
}

export function compares(column: ColumnFacts, operator: '<' | '>' | '==', number: string): string {
  const cell = columnInExpression(column.name);
  // Text is read as the kind of number that it meets, so that one is a decimal.
  const comparison = `${cell} ${operator} ${number.replace(/^(-?)0+(?=\d)/, '$1')}b`;
  return column.types.includes('String') ? `!(${isBlank(column)}) && ${comparison}` : comparison;
}

export function keepRows(condition: string): string {
  return `filter-row exp:{ ${condition} } false`;
}

export function removeRows(condition: string): string {
  return `filter-row exp:{ ${condition} } true`;
}

export function rejectRows(condition: string): string {
  return `send-to-error exp:{ ${condition} }`;
}

function whereText(column: ColumnFacts, test: (text: string) => string): string {
  const cell = columnInExpression(column.name);
  return isText(column) ? test(cell) : `${cell} != null && ${test(`${cell}.toString()`)}`;
}

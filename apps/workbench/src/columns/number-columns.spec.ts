import { runRecipe } from '../../../../test/support/run-recipe';
import type { ColumnProfile } from '../api/samples';
import { ACTION_GROUPS } from './action-groups';
import { writeAction } from './column-action';
import { factsOf } from './column-facts';
import { typeLabel } from './type-names';

const ACTIONS = ACTION_GROUPS.flatMap(({ actions }) => actions);

function profileOf(types: Record<string, number>): ColumnProfile {
  const counts = { nullCount: 0, emptyCount: 1, absentCount: 0, distinctCount: 3 };
  return { name: 'n', types, ...counts, estimated: false, topValues: [] };
}

function write(label: string, fields: Record<string, string>, type: string): string[] {
  const action = ACTIONS.find((each) => each.label === label)!;
  const columns = [profileOf({ [type]: 2, String: 1 })];
  const column = factsOf('n', undefined, { columns } as Parameters<typeof factsOf>[2]);
  return writeAction(action, column, new Map(Object.entries(fields))).directives;
}

it.each([
  ['Keep rows where', { value: '3' }, 'Decimal', ['3.0']],
  ['Keep rows where', { value: '0.10' }, 'Double', ['0.1']],
  ['Remove rows where', { value: '3' }, 'Double', ['0.1', '']],
  ['Find and replace', { find: '.', replacement: ',' }, 'Decimal', ['3,0', '0,1', '']],
  ['Split into rows', { separator: '.' }, 'Decimal', ['3', '0', '0', '1', '']],
  ['Fill empty cells', { value: '7' }, 'Double', ['3.0', '0.1', '7.0']],
  ['Fill empty cells', { value: 'none' }, 'Double', ['3.0', '0.1', 'none']],
  ['Hash with SHA-256', {}, 'Decimal', Array(3).fill(expect.stringMatching(/^\w{64}$/))],
])('%s with %j works on a column of %s that has a gap', async (label, fields, type, expected) => {
  const directives = [`set-type :n ${type}`, ...write(label, fields, type)];
  const { rows } = await runRecipe(directives, [{ n: '3.0' }, { n: '0.1' }, { n: '' }]);
  expect(rows.map(({ n }) => n)).toEqual(expected);
});

it('makes room for a fraction that is filled into whole numbers', () => {
  expect(write('Fill empty cells', { value: '0.5' }, 'Int').at(-1)).toBe('set-type :n decimal');
});

it('names text among the types only if some of it is not empty', () => {
  expect(typeLabel('String', profileOf({ Decimal: 2, String: 1 }))).toBe('Decimal');
  expect(typeLabel('String', profileOf({ Decimal: 2, String: 2 }))).toBe('Decimal, Text');
  expect(typeLabel('String', profileOf({ String: 1 }))).toBe('Text');
});

import type { Vocabulary } from '../api/vocabulary';
import { choicesAfter, directiveAt, functionAt } from './completion';

const directive = (name: string, ...types: string[]) =>
  [
    name,
    { directive: name, description: '', arguments: { tokens: types.map((type) => ({ type })) } },
  ] as const;

const vocabulary = {
  directives: new Map([
    directive('drop', 'COLUMN_NAME_LIST'),
    directive('set-type', 'COLUMN_NAME', 'IDENTIFIER'),
  ]),
  functions: [{ name: 'math:abs', signatures: ['math:abs(x: int): int'], description: '' }],
} as unknown as Vocabulary;

const DIRECTIVES = ['drop ', 'set-type '];
const COLUMNS = [':id', ":'unit price'"];
const IN_EXPRESSION = ['id', "this.getValue('unit price')", 'math:abs('];

it.each([
  ['|', DIRECTIVES],
  ['|set-t', DIRECTIVES],
  ['drop :id; |d', DIRECTIVES],
  ['drop :id\n|', DIRECTIVES],
  ['drop |', COLUMNS],
  ['drop |un', COLUMNS],
  ['drop :id, |', COLUMNS],
  ["drop |:'unit p", COLUMNS],
  ['plugin 3 |:', COLUMNS],
  ['set-column :a exp:{ 1 + |math:', IN_EXPRESSION],
  ['set-column :a exp:{\n|un', IN_EXPRESSION],
])('completes %j from the bar', (marked, inserts) => {
  const found = choicesAfter(marked.replace('|', ''), {
    vocabulary,
    columns: ['id', 'unit price'],
  });
  expect(found?.from).toBe(marked.indexOf('|'));
  expect(found?.choices.map(({ insert }) => insert)).toEqual(inserts);
});

it.each([
  'set-type :id i',
  "fill-null-or-empty :id 'a :",
  'set-type :id int prop:{ lo',
  'set-column :a exp:{ id.to',
  '// dr',
])('offers nothing after %j', (text) => {
  expect(choicesAfter(text, { vocabulary, columns: ['id'] })).toBeUndefined();
});

it('knows the directive and the function at the cursor', () => {
  const text = "drop :a; set-column :b exp:{ math:max(math:abs(x), ')'";
  expect([directiveAt(text), functionAt(text)]).toEqual(['set-column', 'math:max']);
});

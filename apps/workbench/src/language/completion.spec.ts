import type { Vocabulary } from '../api/vocabulary';
import { choicesAfter, directiveAt, functionAt } from './completion';

function directive(name: string, types: Record<string, string>) {
  const tokens = Object.entries(types).map(([parameter, type]) => ({ name: parameter, type }));
  return [name, { directive: name, description: '', arguments: { tokens } }] as const;
}

const vocabulary = {
  directives: new Map([
    directive('drop', { columns: 'COLUMN_NAME_LIST' }),
    directive('rename', { source: 'COLUMN_NAME', target: 'COLUMN_NAME' }),
    directive('set-type', { column: 'COLUMN_NAME', type: 'IDENTIFIER' }),
  ]),
  functions: [{ name: 'math:abs', signatures: ['math:abs(x: int): int'], description: '' }],
} as unknown as Vocabulary;

const DIRECTIVES = ['drop ', 'rename ', 'set-type '];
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
  'rename :id :i',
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

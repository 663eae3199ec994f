import { builtInCatalog } from '@drover/directives';
import { entriesOfList } from '@drover/language';

import { runRecipe } from '../../../../test/support/run-recipe';
import { Recipe, traceColumns } from '..';

function trace(directives: readonly string[], columns?: string[]) {
  const traced = traceColumns(new Recipe(entriesOfList(directives), builtInCatalog), { columns });
  const origins = traced.lineage.map(({ name, from }) => `${name}<${from.join('+')}`);
  return { ...traced, origins };
}

test.each([
  [
    ['trim :a', "filter-row exp:{b == ''}"],
    ['a', 'b'],
    ['a<a', 'b<b'],
  ],
  [['rename :a :b', 'copy :b :c', 'drop :b'], ['a'], ['c<a']],
  [['swap :a :b'], ['a', 'b'], ['b<a', 'a<b']],
  [['parse-as-csv body ,', 'drop body', 'trim body_2'], ['body'], ['body_2<body']],
  [['parse-as-csv :body true', 'keep :id'], ['body'], ['id<body']],
  [
    ['parse-as-json :j', 'trim :j_a', 'trim :other'],
    ['j', 'other'],
    ['other<other', 'j_a<j'],
  ],
  [['set-column :p exp:{last}', 'set-variable last exp:{v}', 'keep :p'], ['v'], ['p<v']],
  [['cleanse-column-names', 'keep :unit_price'], [], ['unit_price<*']],
])('%j needs %j', (directives, inputs, origins) => {
  expect(trace(directives)).toMatchObject({ inputs, origins, diagnostics: [] });
});

test('a column that an earlier step removed is unknown, even without the input columns', () => {
  expect(trace(['drop :a', 'trim :a']).diagnostics).toMatchObject([
    { code: 'unknown-column', line: 2 },
  ]);
});

test('a broken step brings no false warnings after it', () => {
  expect(trace(['renme :a :b', 'trim :b'], ['a']).diagnostics).toEqual([]);
});

test.each([...builtInCatalog.names()])(
  'the lineage of %s agrees with its examples',
  async (name) => {
    const examples = builtInCatalog.find(name)!.examples.filter(({ output }) => output?.length);
    for (const { recipe, input = [], host } of examples) {
      const { lineage, complete } = trace([recipe].flat(), [
        ...new Set(input.flatMap(Object.keys)),
      ]);
      const { rows } = await runRecipe(recipe, input, { host });
      const traced = lineage.map((column) => column.name);
      if (complete) expect(traced).toEqual(expect.arrayContaining(rows.flatMap(Object.keys)));
    }
  },
);

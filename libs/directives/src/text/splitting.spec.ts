import { failureOf, runRecipe } from '../../../../test/support/run-recipe';

async function rowsOf(...args: Parameters<typeof runRecipe>) {
  return (await runRecipe(...args)).rows;
}

describe('a bad pattern or argument', () => {
  it.each([
    "find-and-replace :v 's/a/b'",
    "find-and-replace :v 's/a/$1/'",
    "columns-replace 's/[/b/'",
    "extract-regex-groups :v '(a'",
    "split :v '*' :a :b",
    "split-to-columns :v '('",
    "split-to-rows :v '+'",
    "set-record-delim :v '['",
    "set-record-delim :v ',' -1",
    "filter-by-regex if-matched :v 'a{'",
    "cut-character :v :o 'x'",
    "cut-character :v :o '0-2'",
    "cut-character :v :o '1,'",
    "cut-character :v :o '-'",
    'indexsplit :v 4 2 :o',
    "set-charset :v 'klingon'",
    "encode 'base58' :v",
  ])('is refused before any row: %s', async (recipe) => {
    expect(await failureOf(recipe)).toMatchObject({ phase: 'parse' });
  });
});

describe('quoted text with a space or a final backslash', () => {
  it('is one argument', async () => {
    expect(await rowsOf("split-to-columns :v ' '", [{ v: 'a b' }])).toEqual([
      { v: 'a b', v_1: 'a', v_2: 'b' },
    ]);
    expect(await rowsOf("extract-regex-groups :v '(a) (b)'", [{ v: 'a b' }])).toEqual([
      { v: 'a b', v_1_1: 'a', v_1_2: 'b' },
    ]);
    expect(await rowsOf("columns-replace 's/ /_/g'", [{ 'a b': 'x' }])).toEqual([{ a_b: 'x' }]);
  });

  it('ends within its entry', async () => {
    const recipe = ["split-to-rows :v '\\\\'", "find-and-replace :v 's/a/x/'"];
    expect(await rowsOf(recipe, [{ v: 'a\\b' }])).toEqual([{ v: 'x' }, { v: 'b' }]);
  });
});

describe('sed scripts', () => {
  it('give one row however many columns are listed, and take any value as data', async () => {
    const input = [{ a: '$1,200', b: '-', c: '--a,b' }];
    expect(await rowsOf("find-and-replace :a,:b,:c,:d 's/,//g'", input)).toEqual([
      { a: '$1200', b: '-', c: '--ab' },
    ]);
  });

  it('rename columns that look like options, and rows whose names all differ', async () => {
    const input = [{ $a_: '1', '-_': '2' }, { b_: '3' }, { $a_: '4' }];
    expect(await rowsOf("columns-replace 's/_//'", input)).toEqual([
      { $a: '1', '-': '2' },
      { b: '3' },
      { $a: '4' },
    ]);
  });
});

describe('splitting loses no row', () => {
  it.each(['split-to-columns', 'split-to-rows', 'set-record-delim'])(
    '%s passes a row that lacks the column',
    async (name) => {
      expect(await rowsOf(`${name} :v ','`, [{ other: 'a,b' }])).toEqual([{ other: 'a,b' }]);
    },
  );

  it.each(['split-to-rows', 'set-record-delim'])(
    '%s gives one empty row for only separators',
    async (name) => {
      const { rows, warnings } = await runRecipe(`${name} :v ','`, [{ v: ',,' }]);
      expect({ rows, warnings }).toEqual({ rows: [{ v: '' }], warnings: [] });
    },
  );

  it('set-record-delim passes a null and fails on a number', async () => {
    const input = [{ id: '1', v: null }];
    expect(await rowsOf("set-record-delim :v ','", input)).toEqual(input);
    expect(await failureOf("set-record-delim :v ','", [{ v: 1 }])).toMatchObject({
      phase: 'execute',
    });
  });

  it('set-record-delim makes exactly as many rows as its limit, spelled as in the recipe', async () => {
    const { rows, warnings } = await runRecipe("set-record-delim :V ',' 2", [
      { v: 'a,b' },
      { v: 'c,d,e' },
    ]);
    expect(rows).toEqual([{ V: 'a' }, { V: 'b' }, { V: 'c' }, { V: 'd' }]);
    expect(warnings).toMatchObject([{ code: 'dropped-records', count: 1 }]);
  });

  it('split gives the whole value when nothing matches', async () => {
    expect(await rowsOf("split :v '-' :a :b", [{ v: 'xy' }, { v: '' }])).toEqual([
      { v: 'xy', a: 'xy', b: null },
      { v: '', a: '', b: null },
    ]);
  });
});

describe('cutting by position', () => {
  it('indexsplit reaches the last character, whatever came in earlier rows', async () => {
    const input = [{ v: 'ab' }, { v: '' }, { v: null }, { v: 'abcdef' }];
    const rows = await rowsOf('indexsplit :v 0 7 :o', input);
    expect(rows.map(({ o }) => o)).toEqual(['ab', '', null, 'abcdef']);
  });

  it.each([
    ['4,-2', 'abcde', 'abd'],
    ['3-,1-4', 'abcde', 'abcde'],
    ['2', 'abc\r\n\nd\nef\n', 'b\r\n\n\nf'],
  ])('cut-character takes %s of %j', async (ranges, v, o) => {
    expect(await rowsOf(`cut-character :v :o '${ranges}'`, [{ v }])).toEqual([{ v, o }]);
  });

  it.each(['indexsplit :v 1 3 :o', "cut-character :v :o '1-2'"])(
    '%s warns when it halves an emoji',
    async (recipe) => {
      const { warnings } = await runRecipe(recipe, [{ v: 'a😀' }]);
      expect(warnings).toMatchObject([{ code: 'half-character' }]);
    },
  );
});

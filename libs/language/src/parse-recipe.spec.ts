import { builtInCatalog } from '@drover/directives';
import fc from 'fast-check';

import { entriesOfList, entriesOfText, parseRecipe, spellColumn } from '.';

const parse = (...entries: string[]) => parseRecipe(entriesOfList(entries), builtInCatalog);

/** Each directive as its name and the values of its arguments. */
function read(...entries: string[]) {
  const { statements, problems } = parse(...entries);
  expect(problems).toEqual([]);
  return statements.map(({ directive, arguments: args }) => [
    directive.name,
    ...Array.from(args.values(), (token) =>
      token.kind === 'expression' ? token.value.text : token.value,
    ),
  ]);
}

test.each([
  ['keep :a, :b', ['keep', ['a', 'b']]],
  ['drop a , b,:c;', ['drop', ['a', 'b', 'c']]],
  ['rename\ta\tb // note', ['rename', 'a', 'b']],
  ['trim /* which */ :a -- note', ['trim', 'a']],
  ["rename :'unit price' :\"it's\"", ['rename', 'unit price', "it's"]],
  ['parse-as-csv body ,', ['parse-as-csv', 'body', ',']],
  ['parse-as-csv c ; true', ['parse-as-csv', 'c', ';', true]],
  ['parse-as-csv c ;', ['parse-as-csv', 'c', ';']],
  ['parse-as-csv c ;;', ['parse-as-csv', 'c', ';']],
  ['parse-as-csv c \t true', ['parse-as-csv', 'c', '\t', true]],
  ['parse-as-csv :c;', ['parse-as-csv', 'c']],
  ['parse-as-csv :c true', ['parse-as-csv', 'c', true]],
  ["split-to-columns :c ' '", ['split-to-columns', 'c', ' ']],
  ['split-to-columns c //', ['split-to-columns', 'c', '//']],
  ["split-to-columns :c '\\'", ['split-to-columns', 'c', '\\']],
  ["mask-number :c 'xx ##'", ['mask-number', 'c', 'xx ##']],
  ['merge a b c ;', ['merge', 'a', 'b', 'c', ';']],
  ["fill-null-or-empty c don't know; really", ['fill-null-or-empty', 'c', "don't know; really"]],
  ["fill-null-or-empty c 'it\\'s'", ['fill-null-or-empty', 'c', "it\\'s"]],
  ["fill-null-or-empty c 'x' // note", ['fill-null-or-empty', 'c', 'x']],
  ['fill-null-or-empty c 007', ['fill-null-or-empty', 'c', '007']],
  ['find-and-replace a,b s/"//g', ['find-and-replace', ['a', 'b'], 's/"//g']],
  ["find-and-replace a 's/ exp:{//'", ['find-and-replace', ['a'], 's/ exp:{//']],
  ['fill-null-or-empty a regexp:{', ['fill-null-or-empty', 'a', 'regexp:{']],
  ["format-date d 'Week' w", ['format-date', 'd', "'Week' w"]],
  ["set-column c 'a' + 'b';", ['set-column', 'c', "'a' + 'b'"]],
  ["set-column :c exp:{'}' + -0.5}", ['set-column', 'c', "'}' + -0.5"]],
  ['set column c a;b', ['set-column', 'c', 'a;b']],
  ['set columns a, b', ['set-headers', ['a', 'b']]],
  ['filter-row-if-false a > 1', ['filter-row', 'a > 1', false]],
  ['filter-rows-on REGEX-MATCH c ^a b$', ['filter-by-regex', 'if-matched', 'c', '^a b$']],
  ['filter-rows-on empty-or-null-columns a,b', ['filter-empty-or-null', ['a', 'b']]],
  ['increment-variable n -1 -x < 0', ['increment-variable', 'n', -1, '-x < 0']],
  ['parse-as-fixed-length c 2,3 _', ['parse-as-fixed-length', 'c', [2, 3], '_']],
  [
    'quantize a b -9:-1="low", -0.5:1.=1.50',
    [
      'quantize',
      'a',
      'b',
      [
        { low: -9, high: -1, label: 'low' },
        { low: -0.5, high: 1, label: '1.50' },
      ],
    ],
  ],
])('%j', (entry, expected) => {
  expect(read(entry)).toEqual([expected]);
});

test('a semicolon after the last argument starts another directive', () => {
  expect(
    read("trim :a; split-to-rows :b ';'; fill-null-or-empty c 'x'; fill-null-or-empty d 'y'"),
  ).toEqual([
    ['trim', 'a'],
    ['split-to-rows', 'b', ';'],
    ['fill-null-or-empty', 'c', 'x'],
    ['fill-null-or-empty', 'd', 'y'],
  ]);
});

test('comments, pragmas and lone macros are no directives', () => {
  const entries = ['/* a */', '# b', '', '${steps}', '#pragma load-directives x, y;', 'trim a'];
  expect(read(...entries)).toEqual([['trim', 'a']]);
  expect(parse(...entries)).toMatchObject({
    loaded: ['x', 'y'],
    statements: [{ line: 6, position: 1 }],
  });
});

test.each([
  ['uppercse :a', 'unknown-directive', 'uppercse', /'uppercase'/],
  ['UPPERCASE :a', 'unknown-directive', 'UPPERCASE', /'uppercase'/],
  ['xpath a b c', 'unknown-directive', 'xpath', /parse-xml-to-json/],
  ['if (a) { trim :a }', 'unknown-directive', 'if', undefined],
  ['set clumns a', 'syntax-error', 'clumns', /'columns'/],
  ['42', 'syntax-error', '42', undefined],
  ['!trim :a', 'syntax-error', '!trim', undefined],
  ['trim a b', 'too-many-arguments', 'b', /trim :column/],
  ['trim :a,:b', 'syntax-error', ',:b', /once for each/],
  ['rename :a', 'missing-argument', 'rename :a', /rename :source :target/],
  ['parse-timestamp :c seconds', 'wrong-argument-kind', 'seconds', /'unit'/],
  ['set-column c exp:{1}', 'wrong-argument-kind', 'c', /:column/],
  ['create-record :r :x.y', 'syntax-error', ':x.y', /quotes/],
  ["parse-timestamp :c 'seconds", 'unclosed-text', "'seconds", /End it/],
  ['set-column :c exp:{a', 'unclosed-expression', 'exp:{a', /End it/],
  ['trim :a /* note', 'unclosed-comment', '/* note', /End it/],
])('%j is refused as %s, marking %j', (entry, code, marked, hint) => {
  const [{ diagnostic }, ...others] = parse(entry).problems;
  const { start, end } = diagnostic.span;
  expect([diagnostic.code, entry.slice(start, end), others]).toEqual([code, marked, []]);
  if (hint) expect(diagnostic.hint).toMatch(hint);
});

test('every problem is found, also several in one entry', () => {
  const { problems } = parse('dorp a; trim; trim b', 'trim c', 'keep');
  expect(problems.map(({ position, diagnostic }) => [position, diagnostic.line])).toEqual([
    [1, 1],
    [2, 1],
    [5, 3],
  ]);
});

test('in a file, braces and comments may span lines, but an unclosed one hides no later line', () => {
  const lines = (text: string) => entriesOfText(text).map(({ line }) => line);
  expect(lines('/* a\nb */\nset-column :c exp:{\n1\n}\r\ntrim c')).toEqual([1, 3, 6]);
  expect(lines('set-column :c exp:{a\ntrim c\n// exp:{\ntrim d')).toEqual([1, 2, 3, 4]);
});

test('any column name can be spelled', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'a1 -;,:\'"\\é/*{') }), (name) => {
      const column = spellColumn(name);
      expect(read(`drop ${column}`, `set-headers ${column}`)).toEqual([
        ['drop', [name]],
        ['set-headers', [name]],
      ]);
    }),
    { numRuns: 500 },
  );
});

test('any text parses to statements and problems that lie inside it', () => {
  const words = fc.constantFrom(...builtInCatalog.names(), 'set', 'filter-rows-on', '#pragma');
  const parts = fc.constantFrom(
    ...' :,;\'"\\{}=1-a\n',
    'exp:{',
    'prop:{',
    '/*',
    '//',
    'true',
    ' :a ',
  );
  fc.assert(
    fc.property(words, fc.array(parts), (word, rest) => {
      const entry = `${word} ${rest.join('')}`;
      const { statements, problems } = parse(entry);
      for (const { span } of [...statements, ...problems.map(({ diagnostic }) => diagnostic)]) {
        expect(span.start).toBeLessThanOrEqual(span.end);
        expect(span.end).toBeLessThanOrEqual(entry.length);
      }
    }),
    { numRuns: 3000 },
  );
});

test('ignores an entry of macros alone, but not a directive between them', () => {
  expect(read('${a}', '${secure(${key})} ${b};')).toEqual([]);
  expect(parse('${a} trim :b ${c}').problems).toHaveLength(1);
});

test('send-to-error-and-continue has no legacy form', () => {
  expect(parse('send-to-error-and-continue a > 1').problems).toHaveLength(1);
});

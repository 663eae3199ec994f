import { parseJson, ValueError, writeJson } from '@drover/values';

import { parseJsonPath } from '.';

const SHOP = parseJson(`{
  "name": "Kiln", "odd key": 7, "limit": 10, "none": null, "2": 1, "1": 0.10, "n": [3, 1, 2],
  "items": [
    {"sku": "a", "price": 4.50, "tags": ["x"], "id": 9007199254740993},
    {"sku": "b", "price": 12, "id": 9007199254740992, "part": {"sku": "b1"}},
    {"sku": "C", "price": 30, "tags": []}
  ]}`);

test.each([
  ['name', '"Kiln"'],
  ["['odd key']", '7'],
  ['$["odd key"]', '7'],
  ["$['2','1','absent']", '{"2":1,"1":0.10}'],
  ['items[0].price', '4.50'],
  ['$.items.[1].sku', '"b"'],
  ['$.n[-1]', '2'],
  ['$.n[0, 2, 9]', '[3,2]'],
  ['$.n[:2]', '[3,1]'],
  ['$.n[5:]', '[]'],
  ['$.none', 'null'],
  ['$.n[3]', undefined],
  ['$.name.first', undefined],
  ['$.absent[*]', '[]'],
  ['$.items[1].part.*', '["b1"]'],
  ['$..sku', '["a","b","b1","C"]'],
  ['$..tags[0]', '["x"]'],
  ["$..[?(@.sku == 'b')].price", '[12]'],
  ['$.items.length()', '3'],
  ['$.items[*].tags.length()', '[1,0]'],
  ['$.n.max()', '3.0'],
  ['$.n.avg()', '2.0'],
  ['$.n[?(@ > 1)]', '[3,2]'],
  ['$[?(@.limit == 10)].name', '["Kiln"]'],
  ['$.items[?(!@.tags)].sku', '["b"]'],
  ['$.items[?(@.price>$.limit&&@.tags)].sku', '["C"]'],
  ["$.items[?((@.price < 5 || @.price > 20) && @.sku != 'a')].sku", '["C"]'],
  ['$.items[?(@.price == 4.5)].sku', '["a"]'],
  ["$.items[?(@.price == '12')].sku", '["b"]'],
  ["$.items[?(@.price === '12')].sku", '[]'],
  ['$.items[?(@.id == 9007199254740993)].sku', '["a"]'],
  ['$.items[?(@.sku =~ /[bc]/i)].sku', '["b","C"]'],
  ["$.items[?(@.sku in ['a', 'C'])].price", '[4.50,30]'],
  ["$.items[?('x' in @.tags)].sku", '["a"]'],
  ["$.items[?(@.tags anyof ['x', 'y'])].sku", '["a"]'],
  ['$.items[?(@.tags empty true)].sku', '["C"]'],
  ['$.items[?(@.tags size 1)].sku', '["a"]'],
  ['$.items[?(@.tags.length() > 0)].sku', '["a"]'],
])('%s gives %s', (path, expected) => {
  const found = parseJsonPath(path).read(SHOP);
  expect(found === undefined ? undefined : writeJson(found)).toBe(expected);
});

test.each(['', '$.', '$...a', '$a', '$.a b', '$[', '$[a]', '$[1,]', '$.a.b()', '$[?(@.a = 1)]'])(
  'refuses %j',
  (path) => expect(() => parseJsonPath(path)).toThrow(ValueError),
);

test('refuses endless nesting', () => {
  expect(() => parseJsonPath(`$[?${'('.repeat(100_000)}`)).toThrow('less nesting');
});

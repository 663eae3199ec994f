// Every directive string that the menus of CDAP's front-ends build, sent as they send it.
import { buffer } from 'node:stream/consumers';

import { streams } from 'avsc';

import { useServer } from '../support/test-server';
import { textRow, workbook } from '../support/workbook';

const V2 = '/v3/namespaces/system/apps/dataprep/services/service/methods/v2/contexts/default';

/** A directive, the value of `c` that it meets, and cells of the first row or a count of rows. */
type Case = [step: string, c: string, expected: Record<string, unknown> | number];

const server = useServer();
const workspaces = new Map<string | Buffer, string>();

/** Uploads one row, and gives it the columns `c` and `d`. */
async function execute(file: string | Buffer, steps: string[]) {
  if (!workspaces.has(file)) {
    const type = typeof file === 'string' ? 'application/data-prep' : 'application/octet-stream';
    const { body: id } = await server.post(`${V2}/workspaces/upload`, file, {
      file: 'a',
      'content-type': type,
    });
    workspaces.set(file, id);
  }
  const directives = ['rename body c', "set-column :d 'D'", ...steps];
  const { body } = await server.post(`${V2}/workspaces/${workspaces.get(file)}/execute`, {
    directives,
    limit: 1000,
  });
  expect(body.message).toBe('Success');
  return body;
}

/** `before` gives `c` the type that enables the menu. */
function menu(title: string, cases: Case[], before: string[] = []): void {
  test.each(cases)(`${title}: %s on %j`, async (step, c, expected) => {
    const { values } = await execute(c, [...before, step]);
    if (typeof expected === 'number') expect(values).toHaveLength(expected);
    else expect(values[0]).toMatchObject(expected);
  });
}

const giving = (c: string, prefix: string, results: Record<string, unknown>): Case[] =>
  Object.entries(results).map(([rest, n]) => [prefix + rest, c, { n }]);

const DELIMITERS = [
  [',', ','],
  ['\\t', '\t'],
  [' ', ' '],
  ['\\|', '|'],
  ['\\u0001', '\x01'],
  ['\\u0004', '\x04'],
  [';', ';'],
];
const LOG_LINE = '192.0.2.1 - - [02/Jan/2020:03:04:05 +0000] "GET / HTTP/1.1" 200 7';
const DATE = 'parse-as-simple-date :c MM/dd/yyyy';
const DATE_TIME = 'parse-as-datetime :c "MM/dd/yyyy HH:mm"';

menu('parse', [
  ...DELIMITERS.map(([written, mark]): Case => [
    `parse-as-csv :c '${written}' false`,
    `a${mark}b`,
    { c_1: 'a', c_2: 'b' },
  ]),
  ['parse-as-json :c 1', '{"a":1}', { c_a: '1' }],
  ['parse-xml-to-json :c 1', '<a>01.50</a>', { c_a: expect.any(String) }],
  ['parse-xml-to-json :c 1 true', '<a>1.50</a>', { c_a: '1.50' }],
  ['parse-as-hl7 :c', 'MSH|^~\\&|App||||20200102||ADT^A01|1|P|2.3', { c_hl7_MSH_3: 'App' }],
  ['parse-as-log :c common', LOG_LINE, { bytes_response_body_bytes: '7' }],
  ['parse-as-log :c %h %l %u %t "%r" %>s %b', LOG_LINE, { bytes_response_body_bytes: '7' }],
  ['parse-as-fixed-length :c 1,2', 'abc', { c_1: 'a', c_2: 'bc' }],
  ['parse-as-fixed-length :c 1,2 _', 'ab_', { c_1: 'a', c_2: 'b' }],
  [DATE, '01/02/2020', { c: '2020-01-02T00:00Z[UTC]' }],
  [
    "parse-as-simple-date :c yyyy-MM-dd'T'HH:mm:ss",
    '2020-01-02T03:04:05',
    { c: '2020-01-02T03:04:05Z[UTC]' },
  ],
  [DATE_TIME, '01/02/2020 03:04', { c: '2020-01-02T03:04' }],
]);

test('parse: the binary files', async () => {
  const sheet = await workbook({ sheets: { One: textRow('sku') + textRow('A1') } });
  expect((await execute(sheet, ["parse-as-excel :c '0' true"])).values).toMatchObject([
    { sku: 'A1' },
  ]);

  const encoder = new streams.BlockEncoder({
    type: 'record',
    name: 'Item',
    fields: [{ name: 'sku', type: 'string' }],
  });
  const avro = await buffer(encoder.end({ sku: 'A1' }));
  expect((await execute(avro, ['parse-as-avro-file :c'])).values).toMatchObject([{ sku: 'A1' }]);
  const latin = await execute(Buffer.from('é'), ["set-charset :c 'utf-8'"]);
  expect(latin.values).toMatchObject([{ c: 'é' }]);
});

test.each([
  ['rename c n', { n: 'x', d: 'D' }],
  ['drop :c,:d', {}],
  ['keep :c,:d', { c: 'x', d: 'D' }],
  ['copy :c :n true', { c: 'x', d: 'D', n: 'x' }],
  ['swap :c :d', { c: 'D', d: 'x' }],
  ['merge :c :d :n ,', { c: 'x', d: 'D', n: 'x,D' }],
  ["merge :c :d :n ' '", { c: 'x', d: 'D', n: 'x D' }],
  ['set columns a,b', { a: 'x', b: 'D' }],
  ['columns-replace s/^c/x/g', { x: 'x', d: 'D' }],
  ['columns-replace s/^x//g', { c: 'x', d: 'D' }],
  ['cleanse-column-names', { c: 'x', d: 'D' }],
])('columns: %s', async (step, row) => {
  expect((await execute('x', [step])).values).toEqual([row]);
});

test.each([
  ['integer ', 'Int'],
  ['string ', 'String'],
  ['boolean ', 'Boolean'],
  ['long ', 'Long'],
  ['short ', 'Int'],
  ['float ', 'Float'],
  ['double ', 'Double'],
  ['bytes ', 'Bytes'],
  ['decimal ', 'Decimal'],
  ["decimal 2 'HALF_EVEN'", 'Decimal'],
])('type: set-type :c %s', async (rest, type) => {
  expect((await execute('7', [`set-type :c ${rest}`])).types.c).toBe(type);
});

menu('format', [
  ['uppercase :c', ' aB ', { c: ' AB ' }],
  ['lowercase :c', ' aB ', { c: ' ab ' }],
  ['titlecase :c', ' aB ', { c: ' Ab ' }],
  ['trim :c', ' aB ', { c: 'aB' }],
  ['ltrim :c', ' aB ', { c: 'aB ' }],
  ['rtrim :c', ' aB ', { c: ' aB' }],
  ["set-column n 'x' + c", 'y', { n: 'xy' }],
  ["set-column n 'x' + :c", 'y', { n: 'xy' }],
]);
menu(
  'format',
  [['format-date :c EEE, MMM d, yyyy', '01/02/2020', { c: 'Thu, Jan 2, 2020' }]],
  [DATE],
);
menu(
  'format',
  [['format-datetime :c "yyyy HH"', '01/02/2020 03:04', { c: '2020 03' }]],
  [DATE_TIME],
);

const near = (digits: string) => expect.stringMatching(new RegExp(`^${digits}`));
menu(
  'calculate',
  [
    ...giving('8', 'set-column :n c ', {
      '+ 1': '9',
      '- 1': '7',
      '* 2': '16',
      '/ 2': '4',
      '% 3': '2',
    }),
    ...giving('8', 'set-column :n math:', {
      'pow(c, 2)': '64.0',
      'sqrt(c)': near('2.828'),
      'cbrt(c)': '2.0',
      'log10(c)': near('0.903'),
      'log(c)': near('2.079'),
      'abs(c)': '8',
      'ceil(c)': '8.0',
      'floor(c)': '8.0',
      'round(c)': '8',
      'random()': near('\\d\\.'),
      'sin(c)': near('0.989'),
      'cos(c)': near('-0.145'),
      'tan(c)': near('-6.799'),
    }),
    ...giving('1', 'set-column :n math:', {
      'asin(c)': near('1.570'),
      'acos(c)': '0.0',
      'atan(c)': near('0.785'),
    }),
    ...giving('8', 'set-column :n arithmetic:', {
      'add(c, 6)': '14',
      'minus(c, 6)': '2',
      'multiply(c, 6)': '48',
      'divideq(c, 4)': near('2'),
      'divider(c, 6)': '2',
      'lcm(c, 6)': '24',
      'equal(c, 6)': 'false',
      'max(c, 6)': '8',
      'min(c, 6)': '6',
      'average(c, 6)': near('7'),
    }),
    ['set-column c c * c', '8', { c: '64' }],
  ],
  ['set-type :c integer '],
);
menu('calculate', [['set-column :n string:length(c)', 'abc', { n: '3' }]]);
menu(
  'calculate',
  giving('-7.50', 'set-column :n decimal:', {
    'add(c, 1)': '-6.50',
    'subtract(c, 1)': '-8.50',
    'multiply(c, 2)': '-15.00',
    'divideq(c, 2)': '-3.75',
    'divider(c, 2)': '-1.50',
    'pow(c, 2)': '56.2500',
    'abs(c)': '7.50',
    'negate(c)': '7.50',
    'sign(c)': '-1',
    'precision(c)': '3',
    'scale(c)': '2',
    'unscaled(c)': '-750',
    'strip_zero(c)': '-7.5',
    'decimal_left(c, 1)': '-0.75',
    'decimal_right(c, 1)': '-75.0',
  }),
  ['set-type :c decimal '],
);

const keepsOrRemoves = (keep: string, remove: string, tests: string[][]): Case[] =>
  tests.flatMap(([text, match, other]): Case[] => [
    [`filter-rows-on ${keep} ${text}`, match, 1],
    [`filter-rows-on ${keep} ${text}`, other, 0],
    [`filter-rows-on ${remove} ${text}`, match, 0],
  ]);
menu('filter', [
  ...keepsOrRemoves('regex-not-match', 'regex-match', [
    ['c ^x$', 'x', 'xy'],
    ['c .*x.*', 'xy', 'y'],
    ['c ^(?i)x$', 'X', 'y'],
    ['c .*(?i)x.*', 'yX', 'y'],
  ]),
  ...keepsOrRemoves('condition-false', 'condition-true', [
    ['c == null || c =~ "^\\W*$"', ' ', 'x'],
    ['c === null || c =~ "^\\W*$"', ' ', 'x'],
    ['c =^ "x"', 'xy', 'y'],
    ['c.toLowerCase() =$ "x".toLowerCase()', 'yX', 'xy'],
  ]),
]);

const VALID = {
  isNumber: '7',
  isInteger: '7',
  isDouble: '1.5',
  isBoolean: 'true',
  isDate: '01/02/2020',
  isTime: '03:04',
  isIP: '192.0.2.1',
  isIPv4: '192.0.2.1',
  isIPv6: '2001:db8::1',
  isEmail: 'ana@example.org',
  isUrl: 'https://example.org',
  isDomainName: 'example.org',
  isDomainTld: 'org',
  isGenericTld: 'org',
  isCountryTld: 'pt',
  isISBN: '0306406152',
  isISBN10: '0306406152',
  isISBN13: '9780306406157',
  isCreditCard: '4111111111111111',
  isAmex: '378282246310005',
  isVisa: '4111111111111111',
  isMaster: '5555555555554444',
  isDiner: '30569309025904',
  isVPay: '4111111111111111',
};
menu('send to error', [
  ['send-to-error empty(c)', 'x', 1],
  ['send-to-error c == "x"', 'x', 0],
  ['send-to-error c === "x"', 'x', 0],
  ['send-to-error c =~ "(?i).*x.*"', 'yX', 0],
  ['send-to-error c =^ "x"', 'xy', 0],
  ['send-to-error c =$ "x"', 'xy', 1],
  ['send-to-error dq:isDate(c, "MM/dd/yyyy")', '01/02/2020', 0],
  ...Object.entries(VALID).flatMap(([check, c]): Case[] => [
    [`send-to-error dq:${check}(c)`, c, 0],
    [`send-to-error !dq:${check}(c)`, c, 1],
  ]),
]);

menu('replace', [
  ['find-and-replace :c s/a/b/g', 'aAa', { c: 'bAb' }],
  ['find-and-replace :c s/a/b/Ig', 'aAa', { c: 'bbb' }],
  ['fill-null-or-empty n not known', 'x', { n: 'not known' }],
  ["fill-null-or-empty :n 'not known'", 'x', { n: 'not known' }],
]);

menu('extract and explode', [
  ['extract-regex-groups :c (\\d+)-(\\w)', 'a 12-b', { c_1_1: '12', c_1_2: 'b' }],
  ['split-to-columns :c ,', 'a,b', { c_1: 'a', c_2: 'b' }],
  ['split-to-columns :c \\s+', 'a b', { c_1: 'a', c_2: 'b' }],
  ['cut-character :c :n 1-3', 'abcd', { n: 'abc' }],
  ['split-to-rows :c \\|', 'a|b', 2],
]);
menu('explode', [['flatten :c,:d', 'x', 2]], ['set-column :c json:Parse("[1,2]")']);
menu('explode', [['flatten-record :c', 'x', { c_d: 'D' }]], ['drop :c', 'create-record :c :d']);

test.each([
  ['set-variable v c == "x" ? d : v', 'D'],
  ['increment-variable v 1 true', '1'],
])('variables: %s', async (step, n) => {
  expect((await execute('x', [step, 'set-column :n v'])).values).toMatchObject([{ n }]);
});

menu('mask and encode', [
  ['mask-number :c xxxx####', '12345678', { c: 'xxxx5678' }],
  ['mask-shuffle :c', 'abc', { c: near('[a-z]{3}$') }],
  ['encode base64 :c', 'x', { c_encode_base64: 'eA==' }],
  ['encode base32 :c', 'x', { c_encode_base32: 'PA======' }],
  ['encode hex :c', 'x', { c_encode_hex: '78' }],
  ['decode base64 :c', 'eA==', { c_decode_base64: 'x' }],
  ['decode base32 :c', 'PA======', { c_decode_base32: 'x' }],
  ['decode hex :c', '78', { c_decode_hex: 'x' }],
  ['url-encode :c', 'a b', { c: 'a+b' }],
  ['url-decode :c', 'a+b', { c: 'a b' }],
  ['hash :c SHA-256 true', 'x', { c: near('2d711642') }],
]);

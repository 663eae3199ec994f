import fc from 'fast-check';

import { runFile } from '../../../../test/support/run-file';

const key = fc.constantFrom('"a"', '"b"', '"a_b"', '"é"', '""', '"\\u0061"', 'bare');
const leaf = fc.constantFrom(
  ...['"x"', '""', '" é, "', '"a\\"b\\\\"', '"\\n\\u00e9"', '"\\q"', '"\\u12"', '"\t"', "'s'"],
  ...['0', '-0', '7', '-12', '01', '1.50', '1e3', '-1E-2', '1.', '-', '9223372036854775808'],
  ...['true', 'false', 'null', 'nul', 'truer', 'TRUE'],
);
const gap = fc.constantFrom('', '', '', ' ', '\t');

const { object } = fc.letrec<{ value: string; object: string }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    leaf,
    leaf,
    tie('object'),
    fc.array(tie('value'), { maxLength: 2 }).map((items) => `[${items.join(',')}]`),
  ),
  object: fc
    .array(fc.tuple(gap, key, gap, fc.constant(':'), gap, tie('value'), gap), { maxLength: 3 })
    .map((members) => `{${members.map((parts) => parts.join('')).join(',')}}`),
}));

const line = fc.oneof(
  { weight: 5, arbitrary: object },
  {
    weight: 1,
    arbitrary: fc
      .tuple(object, fc.integer({ min: 1, max: 30 }))
      .map(([text, end]) => text.slice(0, end)),
  },
  { weight: 1, arbitrary: object.map((text) => `${text} x`) },
);

test.each(['jsonl', 'csv'] as const)(
  'the byte scanner gives the %s that the general parser gives',
  async (format) => {
    await fc.assert(
      fc.asyncProperty(
        fc.array(line, { maxLength: 12 }),
        fc.constantFrom('', '1', '2'),
        async (lines, depth) => {
          const run = async (...first: string[]) => {
            const recipe = [...first, `parse-as-json :body ${depth}`];
            const { text, counts } = await runFile(recipe, lines.join('\n'), {
              cut: { by: 'line' },
              format,
            });
            return { text, counts };
          };
          // A cell that a step has written is a string, and so takes the general path.
          expect(await run()).toEqual(await run('copy :body :body'));
        },
      ),
      { numRuns: 400 },
    );
  },
);

test('keys that never repeat are read, past the bound on remembered layouts', async () => {
  const lines = Array.from({ length: 6000 }, (_, index) => `{"id":${index},"k${index}":"v"}`);
  const { rows } = await runFile(['parse-as-json :body'], lines.join('\n'));
  expect(rows).toEqual(lines.map((_, index) => ({ body_id: index, [`body_k${index}`]: 'v' })));
});

import { runFile } from '../../../../test/support/run-file';

async function warningsOf(recipe: string[], text: string): Promise<string[]> {
  const { warnings } = await runFile(recipe, text);
  return warnings.map(({ code }) => code);
}

describe.each([
  [['parse-as-json :body'], '{"a":N}'],
  [['parse-as-json :body'], '{a:{b:N}}'],
  [['parse-as-json :body'], '[N]'],
  [['parse-as-json :body'], 'N'],
  [["json-path :body :a '$.a'"], '{"a":N}'],
  [['parse-as-json :body', 'flatten :body_a'], '{"a":[1,N]}'],
  [['parse-xml-to-json :body'], '<a>N</a>'],
])('%j on %s', (recipe, template) => {
  test.each([
    ['1e999', 'number-out-of-range'],
    ['-1.5E+309', 'number-out-of-range'],
    ['1e-999', 'number-out-of-range'],
    [`0.${'0'.repeat(400)}1`, 'number-out-of-range'],
    ['1.2345e-322', 'lost-precision'],
    ['1234567890123456.78', 'lost-precision'],
  ])('warns of a number that a double cannot hold (%#)', async (number, code) => {
    expect(await warningsOf(recipe, template.replace('N', number))).toEqual([code]);
  });

  test.each(['0.0', '0e999', '1e308', '5e-324', '0.10000000000000001', '1.500000000000000000000'])(
    'is quiet about %s',
    async (number) => {
      expect(await warningsOf(recipe, template.replace('N', number))).toEqual([]);
    },
  );
});

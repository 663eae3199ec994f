import { readFileSync } from 'node:fs';
import path from 'node:path';

import { runRecipe } from '../../../test/support/run-recipe';
import { checkHub } from './publish/check-hub';

const HUB = path.join(__dirname, '../built-in');

function runPackage(name: string, lines: string[]) {
  const recipe = readFileSync(path.join(HUB, `packages/${name}/1.0.0/${name}.recipe`), 'utf8');
  return runRecipe(
    recipe.trimEnd().split('\n'),
    lines.map((body) => ({ body })),
  );
}

test('the built-in packages pass the checks of a build', async () => {
  const { specs, ...findings } = await checkHub(path.join(__dirname, '../built-in'));
  expect(findings).toEqual({ problems: [], warnings: [] });
  expect(specs.length).toBeGreaterThanOrEqual(5);
});

test('bank-export rejects what is not an amount, and reads a short year', async () => {
  const amounts = ['-1.234,5', '', '1.50', 'n/a'];
  const { rows, rejected } = await runPackage('bank-export', [
    'a;b;c;d;e;f',
    ...amounts.map((amount) => `01.02.25;Shop;Tea;${amount};1,00;EUR`),
  ]);
  expect(rows).toMatchObject([{ booked: '2025-02-01', amount: '-1234.50', direction: 'out' }]);
  expect(rejected).toHaveLength(3);
});

test("contact-list keeps an extension apart from its number, and a name's suffix last", async () => {
  const { rows } = await runPackage('contact-list', [
    'a,b,c,d,e',
    '"Sample, Bruno, Jr.",bruno@example.org,Fax 555-0101 ext. 12,Lyon,no',
  ]);
  expect(rows).toMatchObject([{ name: 'Bruno Sample, Jr.', phone: '5550101x12' }]);
});

test('json-orders neither rounds a price nor takes a missing one for 0', async () => {
  const items = [
    { quantity: 2, price: 3.5 },
    { quantity: 1000, price: '0.125' },
    { quantity: 2 },
    { quantity: 2, price: null },
    { quantity: 1.5, price: 1 },
  ];
  const { rows, rejected } = await runPackage('json-orders', [JSON.stringify({ id: 1, items })]);
  expect(rows).toMatchObject([{ line_total: '7.00' }]);
  expect(rejected).toHaveLength(4);
});

test('mask-personal-data keeps only a year, and links no people who lack an address', async () => {
  const { rows, warnings } = await runPackage('mask-personal-data', [
    'name,email,phone,card,birth_date,postcode,plan,note',
    'A,,1,2,12.06.1984,1,basic,',
    'B, ,1,2,06/12/1991,1,basic,',
    'C,c@example.com,1,2,12.06.84,1,basic,',
  ]);
  expect(rows).toMatchObject([
    { person: '', birth_year: '1984' },
    { person: '', birth_year: '1991' },
    { person: expect.stringMatching(/^[\da-f]{16}$/), birth_year: '' },
  ]);
  expect(warnings).toEqual([]);
});

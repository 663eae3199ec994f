import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

import { REFERENCE_FOLDER, referencePages } from '../../tools/reference/pages';
import { PROJECT_ROOT } from '../support/command';

test('the reference pages are what `npm run docs` writes', () => {
  const folder = path.join(PROJECT_ROOT, REFERENCE_FOLDER);
  const committed = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => [name, readFileSync(path.join(folder, name), 'utf8')]);
  expect(Object.fromEntries(committed)).toEqual(Object.fromEntries(referencePages()));
});

import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

import { REFERENCE_FOLDER, referencePages } from './pages';

const pages = referencePages();
rmSync(REFERENCE_FOLDER, { recursive: true, force: true });
for (const [name, text] of pages) {
  const file = path.join(REFERENCE_FOLDER, name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
}

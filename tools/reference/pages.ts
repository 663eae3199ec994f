import path from 'node:path';

import { directivePages } from './directive-pages';
import { functionPages } from './function-pages';
import { stagePages } from './stage-pages';

export const REFERENCE_FOLDER = path.join('docs', 'reference');

/** Every generated page, by its path under the reference folder. */
export function referencePages(): Map<string, string> {
  return new Map([...directivePages(), ...functionPages(), ...stagePages()]);
}

import { lazyModule } from '@drover/values';
import type { JavaRegex } from '@drover/values/regex';

const library = lazyModule<typeof import('./regex-library')>('./regex-library', __filename);

/** Patterns may come from the data, so there is a bound. */
const MOST_REMEMBERED = 500;
const remembered = new Map<string, JavaRegex>();

/** The compiled pattern. A bad one is a `ValueError`. */
export function regexOf(pattern: string): JavaRegex {
  let regex = remembered.get(pattern);
  if (!regex) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(pattern, (regex = library().compileRegex(pattern)));
  }
  return regex;
}

import type { Catalog, Directive } from '@drover/engine';
import { lazyModule } from '@drover/values';

import { columns } from './columns/family';
import { dates } from './dates/family';
import type { Family } from './family';
import { lookups } from './lookups/family';
import { masking } from './masking/family';
import { parsers } from './parsers/family';
import { rows } from './rows/family';
import { text } from './text/family';
import { writers } from './writers/family';

export const FAMILIES: readonly Family[] = [
  parsers,
  columns,
  text,
  rows,
  dates,
  masking,
  writers,
  lookups,
];

// A directive's file is loaded when a recipe names it, which keeps a short run's start quick.
const files = new Map(
  FAMILIES.flatMap(({ folder, directives }) =>
    directives.map((name) => [
      name,
      lazyModule<Record<string, Directive>>(`./${folder}/${name}`, __filename),
    ]),
  ),
);

export const builtInCatalog: Catalog = {
  names: () => files.keys(),
  find: (name) => Object.values(files.get(name)?.() ?? {}).find((each) => each.name === name),
};

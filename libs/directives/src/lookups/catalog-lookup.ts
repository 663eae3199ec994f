import { arg, type Column, defineDirective } from '@drover/engine';

import { outsideStep } from './support/outside-step';
import { readReferenceFile } from './support/reference-file';

const CODE_LINE = /^(\S+)[ \t]+(.*\S)/gm;

export const catalogLookup = defineDirective({
  name: 'catalog-lookup',
  summary: 'Appends the description of a diagnosis code.',
  details: [
    'The new column is `<column>_icd_9_description`, `<column>_icd_10_2016_description` or `<column>_icd_10_2017_description`. It is null unless the column holds exactly a code of the catalog.',
    'The operator supplies each catalog as `icd-9.txt`, `icd-10-2016.txt` or `icd-10-2017.txt` in the folder `DROVER_REFERENCE_DIR`. A line is a code, spaces or a tab, and the description, as in the code description files that the US agency CMS publishes. Without the file every description is null, with a warning.',
  ],
  args: {
    catalog: arg.choice('The catalog.', 'text', ['ICD-9', 'ICD-10-2016', 'ICD-10-2017']),
    column: arg.column('The code.'),
  },
  legacy: ['word', 'column'],
  examples: [
    {
      title: 'gives null, and says so, until the catalog is supplied',
      recipe: "catalog-lookup 'ICD-9' :code",
      input: [{ code: '4019' }],
      output: [{ code: '4019', code_icd_9_description: null }],
      warnings: ['missing-catalog'],
    },
    {
      title: 'refuses an unknown catalog',
      recipe: "catalog-lookup 'ICD-11' :code",
      error: 'invalid-argument',
    },
  ],
  lineage: ({ catalog, column }, columns) => columns.append(targetName(column, catalog), [column]),
  compile: ({ catalog, column }, { host, warn }) =>
    outsideStep(async () => {
      const file = `${catalog.toLowerCase()}.txt`;
      const text = await readReferenceFile(host, file);
      const lines = Array.from(text?.matchAll(CODE_LINE) ?? []);
      const descriptions = new Map(lines.map(([, code, description]) => [code, description]));
      const target = targetName(column, catalog);
      const message = (): string => `There is no ${catalog} catalog, so every description is null.`;
      const hint = `Save the code descriptions from cms.gov as ${file} in the folder DROVER_REFERENCE_DIR.`;

      return (row) => {
        if (descriptions.size === 0) warn('missing-catalog', message, hint);
        const code = row.get(column);
        row.append(target, typeof code === 'string' ? (descriptions.get(code) ?? null) : null);
      };
    }),
});

function targetName(column: Column, catalog: string): string {
  return `${column.name}_${catalog.toLowerCase().replaceAll('-', '_')}_description`;
}

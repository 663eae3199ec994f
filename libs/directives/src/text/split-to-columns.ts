import { ALWAYS_FAIL, arg, defineDirective, withText } from '@drover/engine';
import { compileRegex } from '@drover/values/regex';

import { numberedNames } from './support/numbered-names';
import { splitter } from './support/splitter';
import { byteSplitter } from './support/split-bytes';

export const splitToColumns = defineDirective({
  name: 'split-to-columns',
  summary:
    'Cuts text at a separator, and appends the pieces as `<column>_1`, `<column>_2` and so on.',
  details: [
    'Empty pieces at the end are dropped. A row that lacks the column is left alone; a null fails the run.',
  ],
  args: {
    column: arg.column('The text to cut. It stays.'),
    separator: arg.text('A Java regex, so a dot is `\\.` and a bar is `\\|`.'),
  },
  legacy: ['column', 'word'],
  examples: [
    {
      title: 'makes as many columns as a value has pieces',
      recipe: "split-to-columns :sku '-'",
      input: [{ sku: 'AB-12-X' }, { sku: 'CD-' }],
      output: [
        { sku: 'AB-12-X', sku_1: 'AB', sku_2: '12', sku_3: 'X' },
        { sku: 'CD-', sku_1: 'CD' },
      ],
    },
    {
      title: 'warns when the separator matches everything',
      recipe: "split-to-columns :host '.'",
      input: [{ host: 'shop.example' }],
      output: [{ host: 'shop.example' }],
      warnings: ['only-separators'],
    },
  ],
  lineage: ({ column }, columns) => columns.generate(`${column.name}_`, [column]),
  compile({ column, separator }, context) {
    const split = splitter(separator, context);
    const nameOf = numberedNames(column.name);
    const splitBytes = byteSplitter(column, compileRegex(separator).literal, nameOf);
    const splitText = withText(column, { ...ALWAYS_FAIL, missing: 'skip' }, (text, row) => {
      const pieces = split(text);
      for (let index = 0; index < pieces.length; index++) row.append(nameOf(index), pieces[index]);
    });
    return (row) => (splitBytes(row) ? undefined : splitText(row));
  },
});

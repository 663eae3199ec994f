import { arg, defineDirective, missingColumn } from '@drover/engine';
import { ValueError } from '@drover/values';

export const copy = defineDirective({
  name: 'copy',
  summary: 'Copies a column.',
  details: [
    'The run fails if the source is missing, or if the destination exists without `force`.',
  ],
  args: {
    source: arg.column('The column to copy.'),
    destination: arg.target('The name of the copy.'),
    force: arg.boolean('Whether to overwrite an existing destination.').orElse(false),
  },
  legacy: ['column', 'column'],
  examples: [
    {
      title: 'appends the copy',
      recipe: 'copy :name :label',
      input: [{ name: 'Ana', id: 1 }],
      output: [{ name: 'Ana', id: '1', label: 'Ana' }],
    },
    {
      title: 'overwrites when forced',
      recipe: 'copy :name :id true',
      input: [{ name: 'Ana', id: 1 }],
      output: [{ name: 'Ana', id: 'Ana' }],
    },
    {
      title: 'otherwise protects the destination',
      recipe: 'copy :name :id',
      input: [{ name: 'Ana', id: 1 }],
      error: 'column-exists',
    },
  ],
  lineage: ({ source, destination }, columns) => columns.set(destination, [source]),
  compile({ source, destination, force }) {
    const mayOverwrite = force || source.key === destination.key;
    return (row) => {
      const value = row.get(source);
      if (value === undefined) throw missingColumn(source);
      if (!mayOverwrite && row.has(destination)) {
        const details = { code: 'column-exists', hint: 'Add true to overwrite it.' };
        throw new ValueError(`The row already has a column '${destination.name}'.`, details);
      }
      row.set(destination, value);
    };
  },
});

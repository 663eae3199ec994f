import { arg, defineDirective } from '@drover/engine';

import { dropping } from './support/reshapes';

export const drop = defineDirective({
  name: 'drop',
  summary: 'Removes columns.',
  details: ['Where a name is repeated in the row, only its first column goes.'],
  args: { columns: arg.columns('The columns to remove.') },
  legacy: ['columns'],
  examples: [
    {
      title: 'removes the listed columns',
      recipe: 'drop :phone, :email',
      input: [{ id: 1, phone: '555-0100', email: 'ana@example.com' }],
      output: [{ id: '1' }],
    },
    {
      title: 'warns about a column that no row has',
      recipe: 'drop :phnoe',
      input: [{ phone: '555-0100' }],
      output: [{ phone: '555-0100' }],
      warnings: ['unknown-column'],
    },
  ],
  lineage: (args, columns) => columns.drop(args.columns),
  compile({ columns }) {
    const change = dropping(columns);
    return (row) => row.reshape(change);
  },
});

import { arg, defineDirective, Reshape } from '@drover/engine';
import { caseKey } from '@drover/values';

export const keep = defineDirective({
  name: 'keep',
  summary: 'Removes every column but those listed.',
  details: ['The columns stay in the order that the row had them.'],
  args: { columns: arg.columns('The columns to keep.') },
  legacy: ['columns'],
  examples: [
    {
      title: 'keeps the listed columns, whatever their letter case',
      recipe: 'keep :City, :id',
      input: [{ id: 1, name: 'Ana', city: 'Porto' }],
      output: [{ id: '1', city: 'Porto' }],
    },
  ],
  lineage: (args, columns) => columns.keep(args.columns),
  compile({ columns }) {
    const keeping = new Reshape((shape) => {
      const present = columns.filter((column) => column.positionIn(shape) >= 0);
      const keys = new Set(present.map((column) => column.key));
      return shape.columns.filter(({ name }) => keys.has(caseKey(name)));
    });
    return (row) => row.reshape(keeping);
  },
});

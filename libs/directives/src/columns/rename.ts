import { arg, defineDirective, Reshape } from '@drover/engine';
import { ValueError } from '@drover/values';

export const rename = defineDirective({
  name: 'rename',
  summary: 'Gives a column another name, and leaves it in its place.',
  details: ['The run fails if another column already has that name, in any letter case.'],
  args: {
    source: arg.column('The column to rename.'),
    target: arg.target('Its new name.'),
  },
  legacy: ['column', 'column'],
  examples: [
    {
      title: 'renames a column',
      recipe: 'rename :qty :quantity',
      input: [{ qty: 4, sku: 'A1' }],
      output: [{ quantity: '4', sku: 'A1' }],
    },
    {
      title: 'reaches any name through quotes',
      recipe: "rename :'unit price (€)' :price",
      input: [{ 'unit price (€)': '4.50' }],
      output: [{ price: '4.50' }],
    },
    {
      title: 'refuses a name that is taken',
      recipe: 'rename :qty :SKU',
      input: [{ qty: 4, sku: 'A1' }],
      error: 'column-exists',
    },
  ],
  lineage: ({ source, target }, columns) => columns.rename(source, target),
  compile({ source, target }) {
    const renaming = new Reshape((shape) => {
      const position = source.positionIn(shape);
      if (position < 0) return shape.columns;

      const rival = target.positionIn(shape);
      if (rival >= 0 && rival !== position) {
        const details = { code: 'column-exists', hint: 'Drop that column, or pick another name.' };
        throw new ValueError(`The row already has a column '${target.name}'.`, details);
      }
      return shape.columns.with(position, { ...shape.columns[position], name: target.name });
    });
    return (row) => row.reshape(renaming);
  },
});

import { arg, defineDirective, missingColumn, Reshape } from '@drover/engine';

export const swap = defineDirective({
  name: 'swap',
  summary: 'Exchanges the names of two columns.',
  details: ['The values stay where they are. The run fails if either column is missing.'],
  args: {
    first: arg.column('One column.'),
    second: arg.column('The other.'),
  },
  legacy: ['column', 'column'],
  examples: [
    {
      title: 'exchanges two names',
      recipe: 'swap :first :last',
      input: [{ first: 'Roe', last: 'Ana' }],
      output: [{ last: 'Roe', first: 'Ana' }],
    },
    {
      title: 'needs both columns',
      recipe: 'swap :first :last',
      input: [{ first: 'Roe' }],
      error: 'missing-column',
    },
  ],
  lineage: ({ first, second }, columns) => columns.swap(first, second),
  compile({ first, second }) {
    const swapping = new Reshape((shape) => {
      const [left, right] = [first, second].map((column) => {
        const position = column.positionIn(shape);
        if (position < 0) throw missingColumn(column);
        return position;
      });
      const { columns } = shape;
      return columns
        .with(left, { ...columns[left], name: second.name })
        .with(right, { ...columns[right], name: first.name });
    });
    return (row) => row.reshape(swapping);
  },
});

import { arg, defineDirective } from '@drover/engine';
import { decodeJavaEscapes, storedTextOf, type Value } from '@drover/values';

export const merge = defineDirective({
  name: 'merge',
  summary: 'Appends a column that joins the text of two others.',
  details: [
    'A null counts as empty text, and bytes as base64. A row that lacks either column is left alone.',
  ],
  args: {
    first: arg.column('The column that goes first.'),
    second: arg.column('The column that goes second.'),
    destination: arg.target('The new column.'),
    separator: arg.text('What goes between them. Escapes such as `\\t` are decoded.'),
  },
  legacy: ['column', 'column', 'column', 'text'],
  examples: [
    {
      title: 'joins two columns',
      recipe: "merge :first :last :name ' '",
      input: [
        { first: 'Ana', last: 'Roe' },
        { first: 'Wen', last: null },
      ],
      output: [
        { first: 'Ana', last: 'Roe', name: 'Ana Roe' },
        { first: 'Wen', last: null, name: 'Wen ' },
      ],
    },
  ],
  lineage: ({ first, second, destination }, columns) =>
    columns.append(destination, [first, second]),
  compile({ first, second, destination, separator }) {
    const between = decodeJavaEscapes(separator);
    return (row) => {
      const left = row.get(first);
      const right = row.get(second);
      if (left === undefined || right === undefined) return;
      row.append(destination, partOf(left) + between + partOf(right));
    };
  },
});

function partOf(value: Value): string {
  if (typeof value === 'string') return value;
  return value === null ? '' : storedTextOf(value);
}

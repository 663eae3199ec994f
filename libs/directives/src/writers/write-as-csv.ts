import { arg, defineDirective } from '@drover/engine';
import { storedTextOf, type Value } from '@drover/values';

const NEEDS_QUOTES = /[,"\r\n]|^[\0-#]|[\0- ]$/;
const PLAIN_START = /^[A-Za-z0-9]/;

export const writeAsCsv = defineDirective({
  name: 'write-as-csv',
  summary: 'Appends a column that holds the whole row as one CSV record.',
  details: [
    'A null is an empty field, and bytes are base64. A field is quoted if it holds a comma, a quote or a line break, starts with a space, `!` or `#`, or ends with a space. The first field is also quoted unless it starts with an ASCII letter or digit.',
  ],
  args: { destination: arg.target('The new column.') },
  legacy: ['column'],
  examples: [
    {
      title: 'quotes only the fields that need it',
      recipe: 'write-as-csv :line',
      input: [{ id: 7, name: 'Roe, Ana', note: null }],
      output: [{ id: '7', name: 'Roe, Ana', note: null, line: '7,"Roe, Ana",' }],
    },
  ],
  lineage: ({ destination }, columns) => columns.append(destination, 'all'),
  compile:
    ({ destination }) =>
    (row) => {
      const fields = row.shape.columns.map(({ slot }, position) =>
        fieldOf(row.valueIn(slot), position === 0),
      );
      row.append(destination, fields.join(','));
    },
});

function fieldOf(value: Value, isFirst: boolean): string {
  if (value === null) return '';
  const text = storedTextOf(value);
  const isQuoted = NEEDS_QUOTES.test(text) || (isFirst && !PLAIN_START.test(text));
  return isQuoted ? `"${text.replaceAll('"', '""')}"` : text;
}

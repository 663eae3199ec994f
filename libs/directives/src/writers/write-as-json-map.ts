import { arg, defineDirective } from '@drover/engine';
import { writeJson } from '@drover/values';

import { jsonObjectOf } from './support/json-object';

export const writeAsJsonMap = defineDirective({
  name: 'write-as-json-map',
  summary: 'Sets a column to the whole row as JSON text.',
  details: [
    'Members keep the order of the columns, and nulls are left out. Numbers are bare, JSON values are embedded, dates and times are text, and bytes are base64. Of two columns with one name, the last is written.',
  ],
  args: { destination: arg.target('The column to write. It is overwritten if it exists.') },
  legacy: ['column'],
  examples: [
    {
      title: 'writes every column that is not null',
      recipe: 'write-as-json-map :json',
      input: [{ id: 7, name: 'Ana', note: null }],
      output: [{ id: '7', name: 'Ana', note: null, json: '{"id":7,"name":"Ana"}' }],
      types: { json: 'String' },
    },
  ],
  lineage: ({ destination }, columns) => columns.set(destination, 'all'),
  compile:
    ({ destination }) =>
    (row) => {
      row.set(destination, writeJson(jsonObjectOf(new Map(row.entries()))));
    },
});

import { arg, defineDirective } from '@drover/engine';
import { RecordValue, type Value } from '@drover/values';

export const createRecord = defineDirective({
  name: 'create-record',
  summary: 'Gathers columns into one record.',
  details: ['The columns stay. Those that are null or missing are left out of the record.'],
  args: {
    destination: arg.target('The column for the record.'),
    fields: arg.columns('The columns to gather, in the order and spelling of the fields.'),
  },
  examples: [
    {
      title: 'makes a record',
      recipe: 'create-record :place :city, :zip',
      input: [{ city: 'Porto', zip: null }],
      output: [{ city: 'Porto', zip: null, place: '{"city":"Porto"}' }],
      types: { place: 'Record' },
    },
  ],
  lineage: ({ destination, fields }, columns) => columns.set(destination, fields),
  compile:
    ({ destination, fields }) =>
    (row) => {
      const present: [string, Value][] = [];
      for (const field of fields) {
        const value = row.get(field) ?? null;
        if (value !== null) present.push([field.name, value]);
      }
      row.set(destination, new RecordValue(present));
    },
});

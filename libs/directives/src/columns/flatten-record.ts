import { type Accepted, arg, defineDirective, withValue } from '@drover/engine';
import { RecordValue } from '@drover/values';

const RECORD: Accepted<RecordValue> = {
  description: 'a record from create-record',
  accepts: (value) => value instanceof RecordValue,
};

export const flattenRecord = defineDirective({
  name: 'flatten-record',
  summary: 'Sets a column `<record>_<field>` for each field of a record.',
  details: ['It goes one level deep, and the record stays. For JSON, use `parse-as-json`.'],
  args: { records: arg.columns('Columns that `create-record` made.') },
  examples: [
    {
      title: 'unpacks a record',
      recipe: ['create-record :place :city', 'flatten-record :place'],
      input: [{ city: 'Porto' }],
      output: [{ city: 'Porto', place: '{"city":"Porto"}', place_city: 'Porto' }],
    },
    {
      title: 'takes only records',
      recipe: 'flatten-record :city',
      input: [{ city: 'Porto' }],
      error: 'wrong-type',
    },
  ],
  lineage({ records }, columns) {
    for (const record of records) columns.generate(`${record.name}_`, [record]);
  },
  compile({ records }) {
    const steps = records.map((column) =>
      withValue(column, RECORD, { missing: 'skip', null: 'skip', other: 'fail' }, (record, row) => {
        for (const [name, value] of record.fields) row.set(`${column.name}_${name}`, value);
      }),
    );
    return (row) => {
      for (const step of steps) void step(row);
    };
  },
});

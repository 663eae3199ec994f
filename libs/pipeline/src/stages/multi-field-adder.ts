import { defineStage } from '../contract/stage';
import { nullable } from '../schema/schema';
import { requireNewField } from './fields/check-fields';
import { type Pair, pairsProperty } from './fields/pairs';
import { FIELD_ADDER } from './stage-artifacts';

export const multiFieldAdder = defineStage({
  name: 'MultiFieldAdder',
  type: 'transform',
  artifact: FIELD_ADDER,
  summary: 'Adds string fields with fixed values.',
  details: ['As in CDAP, the new fields come in the order of their names.'],
  properties: {
    fieldValue: pairsProperty('The fields, as `name:value,name:value`.').as(sortedByName),
  },
  examples: [
    {
      title: 'adds two fields',
      properties: { fieldValue: 'a:1,at:08:30' },
      input: [{ id: '7' }],
      output: [{ id: '7', a: '1', at: '08:30' }],
      types: { a: 'string' },
    },
    {
      title: 'refuses a name twice',
      properties: { fieldValue: 'a:1,a:2' },
      input: [{ id: '7' }],
      problems: ["The field 'a' is given twice."],
    },
  ],
  configure({ fieldValue }, context) {
    const { inputSchema, report } = context;
    fieldValue?.forEach(({ key, element }, index) => {
      const cause = { property: 'fieldValue', element } as const;
      requireNewField(key, cause, context);
      if (index > 0 && fieldValue[index - 1].key === key) {
        report(`The field '${key}' is given twice.`, cause);
      }
    });
    if (!inputSchema || !fieldValue) return undefined;
    const added = fieldValue.map(({ key }) => ({ name: key, type: nullable('string') }));
    return { name: `${inputSchema.name}.added`, fields: [...inputSchema.fields, ...added] };
  },
  start({ fieldValue }) {
    return (row) => {
      for (const { key, value } of fieldValue) row.append(key, value);
    };
  },
});

function sortedByName(pairs: readonly Pair[]): Pair[] {
  return pairs.toSorted(
    (first, second) => Number(first.key > second.key) - Number(first.key < second.key),
  );
}

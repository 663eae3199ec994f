import { randomUUID } from 'node:crypto';

import { property } from '../contract/property';
import { defineStage } from '../contract/stage';
import { nullable } from '../schema/schema';
import { requireNewField } from './fields/check-fields';
import { FIELD_ADDER } from './stage-artifacts';

export const addField = defineStage({
  name: 'AddField',
  type: 'transform',
  artifact: FIELD_ADDER,
  summary: 'Adds a string field with a fixed value, or with a new UUID for each record.',
  properties: {
    fieldName: property.text('The name of the new field.'),
    fieldValue: property.text('Its value.').optional(),
    asUUID: property.boolean('Whether it gets a random UUID, in place of a value.').orElse(false),
  },
  examples: [
    {
      title: 'adds a fixed value',
      properties: { fieldName: 'origin', fieldValue: 'web shop' },
      input: [{ id: '7' }],
      output: [{ id: '7', origin: 'web shop' }],
    },
    {
      title: 'adds a UUID',
      properties: { fieldName: 'key', asUUID: 'true' },
      input: [{ id: '7' }],
      output: [{ id: '7', key: /^[0-9a-f-]{36}$/ }],
    },
    {
      title: 'needs a new name, and a value or a UUID',
      properties: { fieldName: 'id' },
      input: [{ id: '7' }],
      problems: [
        "The records already have a field 'id'.",
        'Give exactly one of fieldValue and asUUID.',
      ],
    },
  ],
  configure({ fieldName, fieldValue, asUUID }, context) {
    const { inputSchema, isUnknown, report } = context;
    if (fieldName !== undefined) requireNewField(fieldName, { property: 'fieldName' }, context);
    if (asUUID === (fieldValue !== undefined || isUnknown('fieldValue'))) {
      const causes = [{ property: 'fieldValue' }, { property: 'asUUID' }] as const;
      report('Give exactly one of fieldValue and asUUID.', causes);
    }
    if (!inputSchema || fieldName === undefined) return undefined;
    const added = { name: fieldName, type: nullable('string') };
    return { name: `${inputSchema.name}.added`, fields: [...inputSchema.fields, added] };
  },
  start({ fieldName, fieldValue }) {
    return (row) => row.append(fieldName, fieldValue ?? randomUUID());
  },
});

// A pipeline stage of your own. Set DROVER_PLUGINS to this folder, and name the plugin `Initials`.

export const compatibility = ['>=0.1'];

/** @type {import('drover').Plugin['stages']} */
export const stages = ({ defineStage, property, nullable, positionOf, valueAt, textOf }) => [
  defineStage({
    name: 'Initials',
    type: 'transform',
    artifact: { name: 'initials', version: '1.0.0', scope: 'USER' },
    summary: 'Adds a field with the first letter of each word of another.',
    properties: {
      field: property.text('The field to read.'),
      into: property.text('The field to add.').orElse('initials'),
    },
    examples: [
      {
        title: 'takes a letter of each word',
        properties: { field: 'name' },
        input: [{ name: 'Ana Roe' }],
        output: [{ name: 'Ana Roe', initials: 'AR' }],
      },
    ],
    configure({ field, into }, { inputSchema, report }) {
      if (!inputSchema || field === undefined || into === undefined) return undefined;
      if (positionOf(inputSchema, field) < 0) {
        report(`The input has no field '${field}'.`, { property: 'field' });
      }
      const added = { name: into, type: nullable('string') };
      return { ...inputSchema, fields: [...inputSchema.fields, added] };
    },
    start({ field, into }, { inputSchema }) {
      const position = positionOf(inputSchema, field);
      return (record) => {
        const words = textOf(valueAt(record, position) ?? '').match(/\p{L}+/gu) ?? [];
        record.append(into, words.map(([first]) => first).join(''));
      };
    },
  }),
];

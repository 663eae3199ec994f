import { arg, defineDirective, withText } from '@drover/engine';
import { xmlToJson } from '@drover/formats/xml/xml-to-json';

import { dropping } from '../columns/support/reshapes';
import { depthArgument, unpackObject } from './support/unpack-object';

export const parseXmlToJson = defineDirective({
  name: 'parse-xml-to-json',
  summary: 'Converts XML to JSON, and unpacks that into columns.',
  details: [
    'The column is removed, and the result is unpacked as by `parse-as-json`; the root element is level 1. Attributes and child elements become members in document order, and a repeated name becomes an array. Text is trimmed. Beside attributes or children it goes under `content`.',
    'A number loses the zeros at the end of its fraction, so `10.00` is the `Long` 10. Keep strings to keep them.',
    'Malformed XML fails the run. External entities are never loaded, so a document that uses one counts as malformed.',
  ],
  args: {
    column: arg.column('The XML text.'),
    depth: depthArgument,
    keepString: arg
      .boolean('Whether numbers, `true`, `false` and `null` stay text. `007` always does.')
      .orElse(false),
  },
  legacy: ['column'],
  examples: [
    {
      title: 'unpacks attributes and elements',
      recipe: 'parse-xml-to-json :x',
      input: [{ x: '<order id="7"><box>A</box><box>B</box><kg unit="net">1.50</kg></order>' }],
      output: [
        {
          x_order_id: '7',
          x_order_box: '["A","B"]',
          x_order_kg_unit: 'net',
          x_order_kg_content: '1.5',
        },
      ],
      types: { x_order_id: 'Long' },
    },
    {
      title: 'keeps text as it is written',
      recipe: 'parse-xml-to-json :x true',
      input: [{ x: '<kg>1.50</kg>' }],
      output: [{ x_kg: '1.50' }],
      types: { x_kg: 'String' },
    },
    {
      title: 'fails on malformed XML',
      recipe: 'parse-xml-to-json :x',
      input: [{ x: '<a><b></a>' }],
      error: 'malformed-xml',
    },
  ],
  reads: ({ column }) => ({ unit: 'text-document', column: column.name }),
  lineage({ column, depth }, columns) {
    if (depth < 1) {
      columns.update(column);
      return;
    }
    columns.generate(`${column.name}_`, [column]);
    columns.drop([column]);
  },
  compile({ column, depth, keepString }, { warn }) {
    const removal = dropping([column]);
    return withText(column, { missing: 'skip', null: 'fail', other: 'fail' }, (xml, row) => {
      const document = xmlToJson(xml, keepString);
      row.reshape(removal);
      unpackObject(row, column.name, document, depth, warn);
    });
  },
});

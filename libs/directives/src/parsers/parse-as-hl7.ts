import { arg, defineDirective, type Row, withText } from '@drover/engine';

import { parseMessage, splitMessages } from './support/hl7-message';
import { depthArgument, unpackObject } from './support/unpack-object';

const HEADER = 'MSH|^~\\&|LAB';

export const parseAsHl7 = defineDirective({
  name: 'parse-as-hl7',
  summary: 'Unpacks an HL7 version 2 message into columns.',
  details: [
    'A field is appended as `<column>_hl7_<segment>_<field>`, and its components extend the name. Values are text, with the escapes of separators decoded. Empty fields are left out, and the column itself stays.',
    'Repeated segments, repeated fields and sub-components become arrays. Text that is not HL7 fails the run.',
    'A value or file that holds several messages gives a row for each, with that one message in the column.',
  ],
  args: { column: arg.column('The message. Its segments end in CR.'), depth: depthArgument },
  legacy: ['column'],
  examples: [
    {
      title: 'unpacks fields and components',
      recipe: ['parse-as-hl7 :m', 'drop :m'],
      input: [{ m: `${HEADER}\rPID|||P1~P2||Roe^Ana` }],
      output: [
        {
          m_hl7_MSH_1: '|',
          m_hl7_MSH_2: '^~\\&',
          m_hl7_MSH_3: 'LAB',
          m_hl7_PID_3: '["P1","P2"]',
          m_hl7_PID_5_1: 'Roe',
          m_hl7_PID_5_2: 'Ana',
        },
      ],
    },
    {
      title: 'keeps every occurrence of a segment',
      recipe: ['parse-as-hl7 :m', 'keep :m_hl7_OBX'],
      input: [{ m: `${HEADER}\rOBX|1\rOBX|2\rOBX|3|a&b^c` }],
      output: [{ m_hl7_OBX: '[{"1":"1"},{"1":"2"},{"1":"3","2":{"1":["a","b"],"2":"c"}}]' }],
    },
    {
      title: 'gives a row for each message',
      recipe: ['parse-as-hl7 :m', 'keep :m_hl7_PID_1'],
      input: [{ m: `${HEADER}\r\nPID|1\r\n${HEADER}\nPID|2\n` }],
      output: [{ m_hl7_PID_1: '1' }, { m_hl7_PID_1: '2' }],
    },
    {
      title: 'fails on other text',
      recipe: 'parse-as-hl7 :m',
      input: [{ m: 'hello' }],
      error: 'malformed-hl7',
    },
  ],
  // Cut at its line ends, a file would give segments and not messages.
  reads: ({ column }) => ({ unit: 'text-document', column: column.name }),
  lineage: ({ column }, columns) => columns.generate(`${column.name}_hl7`, [column]),
  compile({ column, depth }, { warn }) {
    const prefix = `${column.name}_hl7`;

    function* rowsOfMessages(row: Row, messages: readonly string[]): Generator<Row> {
      for (const message of messages) {
        const copy = row.copy();
        copy.set(column, message);
        unpackObject(copy, prefix, parseMessage(message), depth, warn);
        yield copy;
      }
    }

    return withText(column, { missing: 'skip', null: 'fail', other: 'fail' }, (text, row) => {
      const messages = splitMessages(text);
      if (messages.length > 1) return rowsOfMessages(row, messages);
      unpackObject(row, prefix, parseMessage(messages[0]), depth, warn);
      return undefined;
    });
  },
});

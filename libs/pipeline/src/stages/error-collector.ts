import { CORE_PLUGINS } from '../artifacts';
import { property } from '../contract/property';
import { defineStage } from '../contract/stage';
import { type Field, findField, notNull } from '../schema/schema';

const ADDED_FIELDS = [
  ['messageField', 'string'],
  ['codeField', 'int'],
  ['stageField', 'string'],
] as const;

export const errorCollector = defineStage({
  name: 'ErrorCollector',
  type: 'errortransform',
  artifact: CORE_PLUGINS,
  summary: 'Turns the error records of the stages before it into ordinary records.',
  details: [
    'A record is the input of the stage that rejected it, followed by those of the three fields that are named.',
  ],
  properties: {
    messageField: property.text("The field for the error's message.").optional(),
    codeField: property.text("The field for the error's code.").optional(),
    stageField: property
      .text('The field for the name of the stage that gave the error.')
      .optional(),
  },
  examples: [
    {
      title: 'adds what went wrong',
      properties: { messageField: 'msg', codeField: 'code', stageField: 'node' },
      input: [{ body: '7,"Roe' }],
      output: [{ body: '7,"Roe', msg: 'Bad row.', code: '1', node: 'prep' }],
      types: { code: 'int' },
    },
    {
      title: 'leaves out a field that is not named',
      properties: { codeField: 'code' },
      input: [{ body: '7,"Roe' }],
      output: [{ body: '7,"Roe', code: '1' }],
    },
    {
      title: 'refuses a name that the input has',
      properties: { messageField: 'body' },
      input: [{ body: '7,"Roe' }],
      problems: ["The records already have a field 'body'."],
    },
  ],
  configure(properties, { inputSchema, report }) {
    const added: Field[] = [];
    for (const [source, kind] of ADDED_FIELDS) {
      const name = properties[source];
      if (name === undefined) continue;
      const isInInput = inputSchema && findField(inputSchema, name);
      if (isInInput || added.some((field) => field.name === name)) {
        const causes = [{ property: source }, ...(isInInput ? [{ inputField: name }] : [])];
        report(`The records already have a field '${name}'.`, causes, 'Choose another name.');
      }
      added.push({ name, type: notNull(kind) });
    }
    return (
      inputSchema && { name: `error${inputSchema.name}`, fields: [...inputSchema.fields, ...added] }
    );
  },
  start({ messageField, codeField, stageField }) {
    return (row, { message, code, stage }) => {
      if (messageField !== undefined) row.append(messageField, message);
      if (codeField !== undefined) row.append(codeField, code);
      if (stageField !== undefined) row.append(stageField, stage);
    };
  },
});

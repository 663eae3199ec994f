import { ValueError } from '@drover/values';
import { utf8Text } from '@drover/values/convert';

import type { ConfigureContext } from '../contract/contexts';
import { property, type PropertyValues } from '../contract/property';
import { defineStage } from '../contract/stage';
import { fieldConverter } from '../schema/convert';
import { positionOf, valueAt } from '../schema/records';
import { type Field, nullable, SIMPLE_KINDS } from '../schema/schema';
import { isAllowed, readCommand } from './command/command-line';
import { Conversation } from './command/conversation';
import { LINE_BREAK, wordOf } from './command/input-line';
import {
  reportAbsent,
  requireField,
  requireNewField,
  requireSimpleKind,
} from './fields/check-fields';
import { type Pair, pairsProperty } from './fields/pairs';
import { within } from './fields/within';
import { RUN_TRANSFORM_PLUGIN } from './stage-artifacts';

const LONGEST_TIMEOUT_SECONDS = 86_400;

const PROPERTIES = {
  commandToExecute: property
    .text('The command. It ends with the absolute path of a .jar, .sh, .exe or .bat file.')
    .as(readCommand),
  fieldsToProcess: property
    .list('The fields whose values start each line.')
    .alsoNamed('variableArguments')
    .orElse<string[]>([]),
  fixedInputs: property.text('Text that ends each line.').alsoNamed('fixedArguments').optional(),
  outputField: property.text('The new field for the answer.').optional(),
  outputFieldType: property
    .choice(`Its type: ${SIMPLE_KINDS.join(', ')}.`, SIMPLE_KINDS)
    .optional(),
  outputFields: pairsProperty('Both as `name:type`, in place of the two above.')
    .as(onlyPair)
    .optional(),
  timeoutSeconds: property
    .integer('How long the program may take for one record.')
    .as(within(1, LONGEST_TIMEOUT_SECONDS))
    .orElse(10),
};

type Context = ConfigureContext<keyof typeof PROPERTIES>;

export const run = defineStage({
  name: 'Run',
  type: 'transform',
  artifact: RUN_TRANSFORM_PLUGIN,
  summary: 'Sends a line to a program for each record, and adds its answer as a field.',
  details: [
    'The program starts once, without a shell, in the temporary folder. Of the environment it gets only `PATH`, `HOME`, `LANG`, `LC_ALL`, `TZ`, `TMPDIR` and `JAVA_HOME`. Its standard error goes to the log. At the end its input is closed, and it is killed 5 seconds later.',
    'A line is the values of the fields, then the fixed inputs, joined by spaces. A value that holds a space, or is empty or null, is put in double quotes. Bytes are base64. A line break in a value is sent as a space, with a warning.',
    'The program prints one line for each. A line too many, a failure or a timeout fails the run. A program that ends well without printing gives the empty string. One that ends early, or prints only once its input is closed, is started anew for each further record.',
    'A server starts only what `DROVER_ALLOW_COMMANDS` lists: the whole command (`/opt/a.sh`, `java -jar /opt/a.jar`), the first words and a star (`java -Xmx1g -jar *`), or a program (`sh`, `java`). A program may run any one file on the machine, with no option but `-jar`, so prefer whole commands.',
  ],
  properties: PROPERTIES,
  examples: [
    {
      title: 'sends Ada "Van Dyke" 256 1024 -Dcheckstyle.skip=true',
      properties: {
        commandToExecute: 'java -jar /opt/cdap/Runner.jar',
        fieldsToProcess: 'Firstname,Lastname',
        fixedInputs: '256 1024 -Dcheckstyle.skip=true',
        outputField: 'target',
        outputFieldType: 'string',
      },
      input: [{ Firstname: 'Ada', Lastname: 'Van Dyke' }],
      needsServer: true,
    },
    {
      title: 'refuses a field that is absent, and one that is there',
      properties: { commandToExecute: '/opt/a.sh', fieldsToProcess: 'b', outputFields: 'a:int' },
      input: [{ a: '1' }],
      problems: ["The input has no field 'b'.", "The records already have a field 'a'."],
    },
  ],
  configure(properties, context) {
    const { commandToExecute, fieldsToProcess = [], fixedInputs = '' } = properties;
    const { inputSchema, environment, purpose, report } = context;
    const { allowedCommands } = environment.settings;
    if (purpose === 'run' && commandToExecute && !isAllowed(commandToExecute, allowedCommands)) {
      report(
        `The server is not allowed to run '${commandToExecute.join(' ')}'.`,
        { property: 'commandToExecute' },
        'Its operator can add that command to DROVER_ALLOW_COMMANDS.',
      );
    }
    for (const name of fieldsToProcess) {
      requireField(name, { property: 'fieldsToProcess', element: name }, context);
    }
    if (LINE_BREAK.test(fixedInputs)) {
      report('The fixed inputs cannot hold a line break.', { property: 'fixedInputs' });
    }
    const added = answerField(properties, context);
    return (
      inputSchema && added && { name: inputSchema.name, fields: [...inputSchema.fields, added] }
    );
  },
  start({ commandToExecute, fieldsToProcess, fixedInputs, timeoutSeconds }, context) {
    const { inputSchema, outputSchema, warn } = context;
    const positions = fieldsToProcess.map((name) => positionOf(inputSchema, name));
    const field = outputSchema.fields[inputSchema.fields.length];
    const convert = fieldConverter(field, warn);
    const conversation = new Conversation(commandToExecute, timeoutSeconds, context);
    context.keepsState();
    context.atEnd(() => conversation.close());

    return async (row) => {
      const words = positions.map((at, index) =>
        wordOf(valueAt(row, at), fieldsToProcess[index], warn),
      );
      if (fixedInputs !== undefined) words.push(fixedInputs);
      const answer = await conversation.ask(words.join(' '));
      row.append(
        field.name,
        field.type.kind === 'bytes' ? answer : convert(utf8Text(answer, warn)),
      );
    };
  },
});

function onlyPair(pairs: readonly Pair[]): Pair {
  if (pairs.length === 1) return pairs[0];
  throw new ValueError('The program gives one field, so there must be one name and type.');
}

function answerField(
  { outputField, outputFieldType, outputFields }: Partial<PropertyValues<typeof PROPERTIES>>,
  context: Context,
): Field | undefined {
  if (outputFields && outputField === undefined) {
    const cause = { property: 'outputFields' } as const;
    requireNewField(outputFields.key, cause, context);
    const kind = requireSimpleKind(outputFields.value, cause, context);
    return kind && { name: outputFields.key, type: nullable(kind) };
  }
  if (context.isUnknown('outputFields')) return undefined;

  if (outputField === undefined) reportAbsent('outputField', context);
  else requireNewField(outputField, { property: 'outputField' }, context);
  if (!outputFieldType) reportAbsent('outputFieldType', context);
  if (outputField === undefined || !outputFieldType) return undefined;
  return { name: outputField, type: nullable(outputFieldType) };
}

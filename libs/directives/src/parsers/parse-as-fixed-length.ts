import {
  arg,
  defineDirective,
  reject,
  type Rejection,
  Reshape,
  type Row,
  withText,
} from '@drover/engine';
import { describeValue, javaTrim } from '@drover/values';

import { warnOfHalfCharacter } from '../support/half-characters';
import { paddingStripper } from './support/padding';

export const parseAsFixedLength = defineDirective({
  name: 'parse-as-fixed-length',
  summary: 'Cuts text into fields of fixed widths.',
  details: [
    'The fields are appended as text, named `<column>_1`, `<column>_2` and so on. The column itself stays.',
    'A value that holds several records gives a row for each. One that is shorter than a record is rejected with code 2. So is one with more than blanks after its last whole record, whose whole records still come out.',
  ],
  args: {
    column: arg.column('The column to parse.'),
    widths: arg.integers('The number of characters in each field.'),
    padding: arg.text('A regex to strip from both ends of each field.').optional(),
  },
  legacy: ['column', 'token', 'text'],
  examples: [
    {
      title: 'strips padding from the ends of fields',
      recipe: ["parse-as-fixed-length :body 4,9 '[ _]'", 'drop :body'],
      input: [{ body: '__17Ana Roe  ' }],
      output: [{ body_1: '17', body_2: 'Ana Roe' }],
    },
    {
      title: 'gives a row for each record',
      recipe: ['parse-as-fixed-length :body 1,2', 'drop :body'],
      input: [{ body: 'a11b22 ' }],
      output: [
        { body_1: 'a', body_2: '11' },
        { body_1: 'b', body_2: '22' },
      ],
    },
    {
      title: 'rejects what is not a whole record',
      recipe: 'parse-as-fixed-length :body 1,2',
      input: [{ body: 'a1' }, { body: 'b22c' }],
      output: [{ body: 'b22c', body_1: 'b', body_2: '22' }],
      rejected: [2, 2],
    },
    {
      title: 'warns of a cut inside an emoji, which takes two positions',
      recipe: ['parse-as-fixed-length :body 2,2', 'keep :body'],
      input: [{ body: 'a😀b' }],
      output: [{ body: 'a😀b' }],
      warnings: ['half-character'],
    },
  ],
  lineage({ column, widths }, columns) {
    for (const name of fieldNames(column.name, widths)) columns.append(name, [column]);
  },
  compile({ column, widths, padding }, context) {
    const recordLength = widths.reduce((sum, width) => sum + width, 0);
    if (recordLength < 1 || widths.some((width) => width < 0)) {
      throw context.invalid('widths', 'Widths cannot be negative, nor all zero.');
    }
    const strip = context.fromArgument('padding', () => paddingStripper(padding));
    const naming = Reshape.appending(fieldNames(column.name, widths));

    function appendRecord(row: Row, text: string, start: number): void {
      for (let index = 0; index < widths.length; index++) {
        const field = text.slice(start, start + widths[index]);
        if (!field.isWellFormed()) warnOfHalfCharacter(text, context.warn);
        row.stage(index, strip(field));
        start += widths[index];
      }
      row.reshape(naming);
    }

    function partial(text: string, rest: string): Rejection {
      const where = rest === text ? '' : `, which ends in ${describeValue(rest)}`;
      const problem = `That is ${rest.length} of the ${recordLength} characters of a record.`;
      return reject(2, `Column '${column.name}' holds ${describeValue(text)}${where}. ${problem}`);
    }

    function* records(row: Row, text: string): Generator<Row | Rejection> {
      let start = 0;
      for (; start + recordLength <= text.length; start += recordLength) {
        const copy = row.copy();
        appendRecord(copy, text, start);
        yield copy;
      }
      const rest = text.slice(start);
      if (javaTrim(rest) !== '') yield partial(text, rest);
    }

    return withText(column, { missing: 'skip', null: 'fail', other: 'fail' }, (text, row) => {
      if (text.length < recordLength) return partial(text, text);
      if (text.length > recordLength) return records(row, text);
      appendRecord(row, text, 0);
      return undefined;
    });
  },
});

function fieldNames(column: string, widths: readonly number[]): string[] {
  return widths.map((_width, index) => `${column}_${index + 1}`);
}

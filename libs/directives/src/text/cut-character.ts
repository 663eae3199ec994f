import { ALWAYS_FAIL, arg, defineDirective, withText } from '@drover/engine';

import { warnOfHalfCharacter } from '../support/half-characters';
import { parsePositionRanges } from './support/position-ranges';

const LINE = /[^\r\n]+/g;
const LINE_BREAK = /[\r\n]/;
const FINAL_LINE_BREAK = /(?:\r\n|[\r\n])$/;

export const cutCharacter = defineDirective({
  name: 'cut-character',
  summary: 'Copies the characters at some positions into a column.',
  details: [
    'Characters keep their order and appear once, however the ranges are listed. Positions past the end give nothing.',
    'Each line of a value is cut on its own, and a final line break is dropped.',
  ],
  args: {
    column: arg.column('The text to take from.'),
    destination: arg.target('The column to set.'),
    ranges: arg.text('Positions from 1, joined by commas: `3`, `2-4`, `5-` (to the end) or `-2`.'),
  },
  legacy: ['column', 'column', 'word'],
  examples: [
    {
      title: 'takes the first two characters and all from the sixth',
      recipe: "cut-character :code :short '-2,6-'",
      input: [{ code: 'NO-0-4711' }],
      output: [{ code: 'NO-0-4711', short: 'NO4711' }],
    },
    {
      title: 'refuses a range that runs backward',
      recipe: "cut-character :code :short '4-2'",
      error: 'invalid-argument',
    },
  ],
  lineage: ({ column, destination }, columns) => columns.set(destination, [column]),
  compile({ column, destination, ranges }, { fromArgument, warn }) {
    const spans = fromArgument('ranges', () => parsePositionRanges(ranges));
    const cutLine = (line: string): string => {
      let kept = '';
      for (const { from, to } of spans) kept += line.slice(from, to);
      return kept;
    };
    return withText(column, ALWAYS_FAIL, (text, row) => {
      const kept = LINE_BREAK.test(text)
        ? text.replace(FINAL_LINE_BREAK, '').replace(LINE, cutLine)
        : cutLine(text);
      if (!kept.isWellFormed()) warnOfHalfCharacter(text, warn);
      row.set(destination, kept);
    });
  },
});

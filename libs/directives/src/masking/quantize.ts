import { type Accepted, ALWAYS_FAIL, arg, defineDirective, withValue } from '@drover/engine';
import { doubleValueOf, isNumber, type Numeric } from '@drover/values/convert/numeric';
import { parseJavaDouble } from '@drover/values/convert/parse-floating';

const NUMBER_OR_TEXT: Accepted<Numeric | string> = {
  description: 'a number or its text',
  accepts: (value) => typeof value === 'string' || isNumber(value),
};

export const quantize = defineDirective({
  name: 'quantize',
  summary: 'Labels a number by the range that holds it.',
  details: [
    'A range includes both its ends, and the later range wins where two overlap. A number in no range gives null. Text is read as a double; a null, or text that is no number, fails.',
  ],
  args: {
    column: arg.column('The column of numbers.'),
    destination: arg.target('The column for the label. It is overwritten if it exists.'),
    ranges: arg.ranges("Each is `low:high='label'`."),
  },
  legacy: ['column', 'column'],
  examples: [
    {
      title: 'sorts numbers into bands',
      recipe: "quantize :celsius :feel -40:0='frost',0:25='mild'",
      input: [{ celsius: -0.5 }, { celsius: 0 }, { celsius: '31' }],
      output: [
        { celsius: '-0.5', feel: 'frost' },
        { celsius: '0', feel: 'mild' },
        { celsius: '31', feel: null },
      ],
    },
    {
      title: 'refuses a range that runs backwards',
      recipe: "quantize :age :band 65:18='adult'",
      error: 'invalid-argument',
    },
  ],
  lineage: ({ column, destination }, columns) => columns.set(destination, [column]),
  compile({ column, destination, ranges }, { invalid }) {
    const backwards = ranges.find(({ low, high }) => low > high);
    if (backwards) {
      const { low, high } = backwards;
      const hint = `Write ${high}:${low}.`;
      throw invalid('ranges', `The range ${low}:${high} ends before it starts.`, { hint });
    }

    return withValue(column, NUMBER_OR_TEXT, ALWAYS_FAIL, (value, row) => {
      const number = typeof value === 'string' ? parseJavaDouble(value) : doubleValueOf(value);
      const range = ranges.findLast(({ low, high }) => low <= number && number <= high);
      row.set(destination, range?.label ?? null);
    });
  },
});

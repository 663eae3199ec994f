import { arg, defineDirective, withValue } from '@drover/engine';
import { DateTimePrinter } from '@drover/values/dates/date-time-printer';

import { rejectionFor } from '../support/rejection';
import { A_DATETIME, SKIP_OR_REJECT } from './support/date-steps';

export const formatDatetime = defineDirective({
  name: 'format-datetime',
  summary: 'Writes a datetime as text, by a pattern.',
  details: [
    "The pattern is one of Java's `DateTimeFormatter`. A row is rejected with code 2 when its value is not a datetime, or when the pattern needs a zone outside an optional `[...]` section.",
  ],
  args: {
    column: arg.column('The column to format.'),
    pattern: arg.text('The layout of the text, such as `dd/MM/yyyy HH:mm`.'),
  },
  onlyConverts: true,
  examples: [
    {
      title: 'changes the layout of a datetime',
      recipe: [
        "parse-as-datetime :at 'yyyy-MM-dd HH:mm'",
        "format-datetime :at 'd MMM yyyy, h:mm a'",
      ],
      input: [{ at: '2031-04-09 17:05' }],
      output: [{ at: '9 Apr 2031, 5:05 PM' }],
    },
    {
      title: 'rejects rows when the pattern needs a zone',
      recipe: ["parse-as-datetime :at 'yyyy-MM-dd HH:mm'", "format-datetime :at 'HH:mm z'"],
      input: [{ at: '2031-04-09 17:05' }],
      output: [],
      rejected: [2],
    },
  ],
  lineage: ({ column }, columns) => columns.update(column),
  compile({ column, pattern }, { fromArgument }) {
    const printer = fromArgument('pattern', () => new DateTimePrinter(pattern));
    return withValue(column, A_DATETIME, SKIP_OR_REJECT, (dateTime, row) => {
      try {
        row.set(column, printer.format(dateTime));
        return undefined;
      } catch (error) {
        return rejectionFor(error, 2, column, dateTime);
      }
    });
  },
});

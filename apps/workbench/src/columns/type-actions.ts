import { columnArgument } from '../language/quoting';
import {
  type ActionField,
  type ActionGroup,
  checkbox,
  type ColumnAction,
  requireText,
  simpleAction,
} from './column-action';
import { guessDatePattern } from './guess-date-pattern';

const PATTERN_HINT = 'yyyy is the year, MM the month, dd the day, and HH:mm:ss the time.';

const parseCsv: ColumnAction = {
  label: 'Parse as CSV',
  fields: [
    {
      name: 'delimiter',
      label: 'Delimiter',
      choices: [
        ['auto', 'Detect it'],
        [',', 'Comma'],
        [';', 'Semicolon'],
        ['\\t', 'Tab'],
        ['|', 'Bar'],
        [' ', 'Space'],
      ],
    },
    checkbox('hasHeader', 'The first row names the columns', true),
    checkbox('drops', 'Drop the original column', true),
  ],
  write({ name }, field) {
    const column = columnArgument(name);
    const parse = `parse-as-csv ${column} ${requireText(field('delimiter'))} ${field('hasHeader')}`;
    return field('drops') === 'true' ? [parse, `drop ${column}`] : [parse];
  },
};

const toNumber: ColumnAction = {
  label: 'To number',
  fields: [
    {
      name: 'type',
      label: 'Kind',
      choices: [
        ['decimal', 'Decimal, exact'],
        ['int', 'Whole number'],
        ['long', 'Whole number, above 2 billion'],
        ['double', 'Floating point'],
      ],
    },
    {
      name: 'locale',
      label: 'Written as',
      mayBeEmpty: true,
      choices: [
        ['', '1234.5'],
        ['en-US', '1,234.5'],
        ['de-DE', '1.234,5'],
        ['fr-FR', '1 234,5'],
      ],
    },
  ],
  write({ name }, field) {
    const options = field('locale') === '' ? '' : ` prop:{locale='${field('locale')}'}`;
    return [`set-type ${columnArgument(name)} ${field('type')}${options}`];
  },
};

function withPattern(
  label: string,
  directive: string,
  initial: ActionField['initial'],
): ColumnAction {
  return {
    label,
    fields: [{ name: 'pattern', label: 'Pattern', initial, hint: PATTERN_HINT }],
    write: ({ name }, field) => [
      `${directive} ${columnArgument(name)} ${requireText(field('pattern'))}`,
    ],
  };
}

const findDates: ColumnAction = {
  label: 'Find dates in text',
  fields: [
    {
      name: 'order',
      label: 'Read 03/04/2031 as',
      choices: [
        ['dmy', '3 April'],
        ['mdy', 'March 4'],
      ],
    },
  ],
  write: ({ name }, field) => [
    `parse-as-date ${columnArgument(name)} prop:{order='${field('order')}'}`,
  ],
};

export const PARSE: ActionGroup = {
  title: 'Parse',
  actions: [
    parseCsv,
    simpleAction('Parse as JSON', 'parse-as-json', '1'),
    simpleAction('Parse as XML', 'parse-xml-to-json', '1'),
  ],
};

export const TYPE: ActionGroup = {
  title: 'Type',
  actions: [
    toNumber,
    simpleAction('To text', 'set-type', 'string'),
    simpleAction('To true or false', 'set-type', 'boolean'),
  ],
};

export const DATES: ActionGroup = {
  title: 'Dates',
  actions: [
    withPattern('Parse as date', 'parse-as-simple-date', ({ examples }) =>
      guessDatePattern(examples),
    ),
    findDates,
    withPattern('Format date', 'format-date', 'yyyy-MM-dd'),
  ],
};

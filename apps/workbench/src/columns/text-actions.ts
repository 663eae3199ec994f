import {
  columnArgument,
  columnInExpression,
  isFragile,
  literalRegex,
  literalReplacement,
  regexArgument,
  sedArgument,
  stringInExpression,
  textArgument,
} from '../language/quoting';
import {
  type ActionGroup,
  checkbox,
  type ColumnAction,
  type FieldReader,
  requireText,
  simpleAction,
} from './column-action';
import type { ColumnFacts } from './column-facts';
import { isBlank, isNumber, isText } from './conditions';

const IS_REGEX = checkbox('isRegex', 'Regular expression');

function regexIn(field: FieldReader, name: string): string {
  return field('isRegex') === 'true' ? field(name) : literalRegex(field(name));
}

/** These directives fail on a number or a date, or leave it alone, so the column becomes text first. */
function onText(action: ColumnAction): ColumnAction {
  return {
    ...action,
    write(column, field) {
      const conversion = isText(column) ? [] : [`set-type ${columnArgument(column.name)} string`];
      return [...conversion, ...action.write(column, field)];
    },
  };
}

const replace: ColumnAction = {
  label: 'Find and replace',
  fields: [
    { name: 'find', label: 'Find' },
    { name: 'replacement', label: 'Replace with', mayBeEmpty: true },
    checkbox('ignoresCase', 'Ignore case'),
    IS_REGEX,
  ],
  write({ name }, field) {
    const typed = field('replacement');
    const replacement = field('isRegex') === 'true' ? typed : literalReplacement(typed);
    const flags = field('ignoresCase') === 'true' ? 'gI' : 'g';
    const script = sedArgument(regexIn(field, 'find'), replacement, flags);
    return [`find-and-replace ${columnArgument(name)} ${script}`];
  },
};

/** What is filled in is text, which would leave a column of numbers with two types. */
function backToNumbers({ name, numberType }: ColumnFacts, value: string): string[] {
  if (numberType === undefined || !isNumber(value)) return [];
  const needsFraction = value.includes('.') && ['Short', 'Int', 'Long'].includes(numberType);
  const type = needsFraction ? 'decimal' : numberType.toLowerCase();
  return [`set-type ${columnArgument(name)} ${type}`];
}

const fill: ColumnAction = {
  label: 'Fill empty cells',
  fields: [{ name: 'value', label: 'Fill with', hint: 'It goes into empty and null cells.' }],
  write(column, field) {
    const value = field('value');
    const target = columnArgument(column.name);
    const text = isFragile(value) ? undefined : textArgument(value);
    if (text !== undefined) {
      return [`fill-null-or-empty ${target} ${text}`, ...backToNumbers(column, value)];
    }

    const filled = `${stringInExpression(value)} : ${columnInExpression(column.name)}`;
    return [`set-column ${target} exp:{ ${isBlank(column)} ? ${filled} }`];
  },
};

function split(label: string, directive: string): ColumnAction {
  return {
    label,
    fields: [{ name: 'separator', label: 'Split at', initial: ',' }, IS_REGEX],
    write: ({ name }, field) => [
      `${directive} ${columnArgument(name)} ${regexArgument(regexIn(field, 'separator'))}`,
    ],
  };
}

const extract: ColumnAction = {
  label: 'Extract by pattern',
  fields: [
    {
      name: 'regex',
      label: 'Regular expression',
      initial: String.raw`(\d+)`,
      hint: 'Each group in brackets becomes a column.',
    },
  ],
  write: ({ name }, field) => [
    `extract-regex-groups ${columnArgument(name)} ${regexArgument(field('regex'))}`,
  ],
};

const mask: ColumnAction = {
  label: 'Mask by pattern',
  fields: [
    { name: 'mask', label: 'Mask', initial: '##xxxxxx', hint: '# shows a character; x hides it.' },
  ],
  write: ({ name }, field) => [`mask-number ${columnArgument(name)} ${requireText(field('mask'))}`],
};

export const CLEAN: ActionGroup = {
  title: 'Clean',
  actions: [
    simpleAction('Trim spaces', 'trim'),
    simpleAction('Upper case', 'uppercase'),
    simpleAction('Lower case', 'lowercase'),
    simpleAction('Title case', 'titlecase'),
    onText(replace),
    fill,
  ],
};

export const SPLIT: ActionGroup = {
  title: 'Split',
  actions: [
    split('Split into columns', 'split-to-columns'),
    split('Split into rows', 'split-to-rows'),
    extract,
  ].map(onText),
};

export const MASK: ActionGroup = {
  title: 'Mask',
  actions: [
    mask,
    onText(simpleAction('Shuffle characters', 'mask-shuffle')),
    onText(simpleAction('Hash with SHA-256', 'hash', "'SHA-256'", 'true')),
  ],
};

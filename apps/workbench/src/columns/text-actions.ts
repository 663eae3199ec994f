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
import { isBlank } from './conditions';

const IS_REGEX = checkbox('isRegex', 'Regular expression');

function regexIn(field: FieldReader, name: string): string {
  return field('isRegex') === 'true' ? field(name) : literalRegex(field(name));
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

const fill: ColumnAction = {
  label: 'Fill empty cells',
  fields: [{ name: 'value', label: 'Fill with', hint: 'It goes into empty and null cells.' }],
  write(column, field) {
    const value = field('value');
    const target = columnArgument(column.name);
    const text = isFragile(value) ? undefined : textArgument(value);
    if (text !== undefined) return [`fill-null-or-empty ${target} ${text}`];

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
    replace,
    fill,
  ],
};

export const SPLIT: ActionGroup = {
  title: 'Split',
  actions: [
    split('Split into columns', 'split-to-columns'),
    split('Split into rows', 'split-to-rows'),
    extract,
  ],
};

export const MASK: ActionGroup = {
  title: 'Mask',
  actions: [
    mask,
    simpleAction('Shuffle characters', 'mask-shuffle'),
    simpleAction('Hash with SHA-256', 'hash', "'SHA-256'", 'true'),
  ],
};

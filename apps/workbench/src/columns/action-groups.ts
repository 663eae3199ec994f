import { columnArgument } from '../language/quoting';
import { type ActionGroup, simpleAction } from './column-action';
import { FILTER } from './filter-actions';
import { CLEAN, MASK, SPLIT } from './text-actions';
import { DATES, PARSE, TYPE } from './type-actions';

const COLUMN: ActionGroup = {
  title: 'Column',
  actions: [
    {
      label: 'Rename',
      fields: [{ name: 'name', label: 'New name', initial: ({ name }) => name }],
      write: ({ name }, field) => [
        `rename ${columnArgument(name)} ${columnArgument(field('name'))}`,
      ],
    },
    {
      label: 'Duplicate',
      fields: [{ name: 'name', label: 'Name of the copy', initial: ({ name }) => `${name}_copy` }],
      write: ({ name }, field) => [`copy ${columnArgument(name)} ${columnArgument(field('name'))}`],
    },
    simpleAction('Drop', 'drop'),
  ],
};

/** A column's menu, in the order in which it is shown. */
export const ACTION_GROUPS = [COLUMN, CLEAN, FILTER, TYPE, DATES, SPLIT, PARSE, MASK];

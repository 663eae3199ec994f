import { arg, defineDirective, REMOVE } from '@drover/engine';

export const filterEmptyOrNull = defineDirective({
  name: 'filter-empty-or-null',
  summary: 'Removes the rows in which all the listed columns are null.',
  details: [
    'Despite the name, a row with an empty string stays, as in Wrangler; a warning says so. A row that lacks one of the columns stays too.',
  ],
  args: { columns: arg.columns('The columns to test.') },
  examples: [
    {
      title: 'removes a row only when every column is null',
      recipe: 'filter-empty-or-null :phone,:email',
      input: [
        { phone: null, email: null },
        { phone: null, email: 'ana@example.com' },
      ],
      output: [{ phone: null, email: 'ana@example.com' }],
    },
    {
      title: 'keeps empty strings',
      recipe: 'filter-empty-or-null :phone',
      input: [{ phone: '' }],
      output: [{ phone: '' }],
      warnings: ['empty-row-kept'],
    },
  ],
  lineage: ({ columns: tested }, columns) => columns.read(tested),
  compile({ columns }, { warn }) {
    const hint = 'To remove such rows too, use filter-row with a condition such as empty(column).';
    return (row) => {
      // Every column is looked up, so that a misspelt one is noticed.
      let blanks = 0;
      for (const column of columns) if (row.has(column) && row.isNullOrEmpty(column)) blanks++;
      if (blanks < columns.length) return undefined;

      const empty = columns.find((column) => row.get(column) === '');
      if (!empty) return REMOVE;
      warn('empty-row-kept', () => `A row stayed because '${empty.name}' is "", not null.`, hint);
      return undefined;
    };
  },
});

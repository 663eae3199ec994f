// A directive of your own. Set DROVER_PLUGINS to this folder, and write `slugify :title`.

/** Drover 0.1 or later, on Node.js 20.19 or later. */
export const compatibility = ['>=0.1/>=20.19'];

/** @type {import('drover').Plugin['directives']} */
export const directives = ({ defineDirective, arg, mapText, ALWAYS_SKIP }) => [
  defineDirective({
    name: 'slugify',
    summary: 'Turns text into lower-case words that are safe in a URL.',
    args: {
      column: arg.column('The column to change.'),
      separator: arg.text('What goes between words.').orElse('-'),
    },
    examples: [
      {
        title: 'drops accents and punctuation',
        recipe: 'slugify :title',
        input: [{ title: 'Crème Brûlée!' }],
        output: [{ title: 'creme-brulee' }],
      },
    ],
    lineage: ({ column }, columns) => columns.update(column),
    compile: ({ column, separator }) =>
      mapText(column, ALWAYS_SKIP, (text) => {
        const plain = text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
        return (plain.match(/[\p{L}\p{N}]+/gu) ?? []).join(separator);
      }),
  }),
];

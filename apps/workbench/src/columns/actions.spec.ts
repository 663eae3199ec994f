import fc from 'fast-check';

import { runRecipe } from '../../../../test/support/run-recipe';
import { stepsOfText, textOfSteps, toggled } from '../language/recipe-text';
import { ACTION_GROUPS } from './action-groups';
import { writeAction } from './column-action';
import { isOneOf, keepRows } from './conditions';

const ACTIONS = ACTION_GROUPS.flatMap(({ actions }) => actions);
const PIECES = [
  ...`'"\\/ .*+?|^$&()[]{};:,#-\n\r\t\u2028é😀a1`,
  ...['\\\\', "\\'", '\\u0041', '\\Q', '$1', '${x}', ' exp:{', ' // ', '/*', '; drop '],
];
const awkward = fc.oneof(
  fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 5 }),
  fc.constantFrom('size', 'this', 'null', 'true', 'unit-price', '__proto__', '2031'),
);

type Cell = string | null;
type Rows = Record<string, Cell>[];

interface Case {
  fields?: Record<string, string>;
  cells: Cell[];
  /** The column's cells afterwards, or whole rows. */
  expected: Cell[] | Rows;
}

/** For each action, what it must do to the column `name`, given any text. No text has Z or W. */
const CASES: Record<string, (name: string, text: string) => Case[]> = {
  Rename: (_, text) => [{ fields: { name: text }, cells: ['Z'], expected: [{ [text]: 'Z' }] }],
  Duplicate: (name, text) => [
    { fields: { name: `${text}Z` }, cells: ['W'], expected: [{ [name]: 'W', [`${text}Z`]: 'W' }] },
  ],
  Drop: () => [{ cells: ['Z'], expected: [{}] }],
  'Trim spaces': () => [{ cells: [' Z '], expected: ['Z'] }],
  'Upper case': () => [{ cells: ['z'], expected: ['Z'] }],
  'Lower case': () => [{ cells: ['Z'], expected: ['z'] }],
  'Title case': () => [{ cells: ['ana roe'], expected: ['Ana Roe'] }],
  'Find and replace': (_, text) => [
    { fields: { find: text }, cells: [`Z${text}Z${text}`, 'W'], expected: ['ZZ', 'W'] },
    {
      fields: { find: 'z', replacement: text, ignoresCase: 'true' },
      cells: ['WZ'],
      expected: [`W${text}`],
    },
    {
      fields: { find: `['"/](\\d)`, replacement: "$1/'", isRegex: 'true' },
      cells: [`'1"2/3`],
      expected: ["1/'2/'3/'"],
    },
  ],
  'Fill empty cells': (_, value) => [
    { fields: { value }, cells: ['', null, '0', 'false'], expected: [value, value, '0', 'false'] },
  ],
  'Keep rows where': (_, value) => [
    { fields: { value }, cells: [value, `${value}Z`, '', null], expected: [value] },
    {
      fields: { test: 'contains', value },
      cells: [`Z${value}Z`, 'W', null],
      expected: [`Z${value}Z`],
    },
    { fields: { test: '>', value: '010' }, cells: ['9', '10.5', '', null], expected: ['10.5'] },
  ],
  'Remove rows where': (_, value) => [
    { fields: { value }, cells: [value, 'Z', null], expected: ['Z', null] },
    { fields: { test: 'matches', value: "\\d'" }, cells: ["1'", 'Z', null], expected: ['Z', null] },
    { fields: { test: '<', value: '-0.5' }, cells: ['-1', '0', ''], expected: ['0', ''] },
  ],
  'Reject rows where': (_, value) => [{ fields: { value }, cells: [value, 'Z'], expected: ['Z'] }],
  'Remove rows if empty': () => [{ cells: ['', null, '0'], expected: ['0'] }],
  'To number': () => [
    { fields: { locale: 'de-DE' }, cells: ['1.250,50'], expected: ['1250.50'] },
    { fields: { locale: 'fr-FR' }, cells: ['1 250,50'], expected: ['1250.50'] },
    { fields: { type: 'int' }, cells: ['007'], expected: ['7'] },
  ],
  'To text': (_, text) => [{ cells: [text], expected: [text] }],
  'To true or false': () => [{ cells: ['TRUE'], expected: ['true'] }],
  'Parse as date': () => [
    {
      fields: { pattern: "d.M.yyyy'T'HH" },
      cells: ['3.4.2031T17'],
      expected: ['2031-04-03T17:00Z[UTC]'],
    },
  ],
  'Find dates in text': (name) => [
    {
      cells: ['03/04/2031 17:00'],
      expected: [{ [name]: '03/04/2031 17:00', [`${name}_1`]: '2031-04-03T17:00Z[UTC]' }],
    },
  ],
  'Format date': () => [{ cells: [null], expected: [null] }],
  'Split into columns': (name, separator) => [
    {
      fields: { separator },
      cells: [`Z${separator}W`],
      expected: [{ [name]: `Z${separator}W`, [`${name}_1`]: 'Z', [`${name}_2`]: 'W' }],
    },
  ],
  'Split into rows': (_, separator) => [
    { fields: { separator }, cells: [`Z${separator}W`], expected: ['Z', 'W'] },
  ],
  'Extract by pattern': (name) => [
    {
      fields: { regex: `'(\\d+)"` },
      cells: [`5'11"`],
      expected: [{ [name]: `5'11"`, [`${name}_1_1`]: '11' }],
    },
  ],
  'Parse as CSV': () =>
    [',', ';', '\t', '|', ' '].map((delimiter) => ({
      fields: { delimiter: delimiter.replace('\t', '\\t') },
      cells: [`Z${delimiter}W`, `1${delimiter}2`],
      expected: [{ Z: '1', W: '2' }],
    })),
  'Parse as JSON': (name) => [{ cells: ['{"Z":"W"}'], expected: [{ [`${name}_Z`]: 'W' }] }],
  'Parse as XML': (name) => [{ cells: ['<Z>W</Z>'], expected: [{ [`${name}_Z`]: 'W' }] }],
  'Mask by pattern': () => [{ fields: { mask: "#x' #" }, cells: ['123'], expected: ["1x' 3"] }],
  'Shuffle characters': () => [
    { cells: ['1234'], expected: [expect.stringMatching(/^(?!1234)\d{4}$/)] },
  ],
  'Hash with SHA-256': () => [{ cells: ['abc'], expected: [expect.stringMatching(/^ba7816bf/)] }],
};

function write(label: string, name: string, fields = {}, types = ['String']) {
  const action = ACTIONS.find((each) => each.label === label)!;
  return writeAction(
    action,
    { name, types, examples: ['03.04.2031'] },
    new Map(Object.entries(fields)),
  );
}

it.each(ACTIONS.map(({ label }) => label))('%s does what it says, for any name and text', (label) =>
  fc.assert(
    fc.asyncProperty(awkward, awkward, async (name, text) => {
      for (const { fields, cells, expected } of CASES[label](name, text)) {
        const { directives } = write(label, name, fields);
        const rowOf = (cell: Cell | Rows[number]) =>
          typeof cell === 'object' && cell !== null && !('asymmetricMatch' in cell)
            ? cell
            : { [name]: cell };
        const { rows } = await runRecipe(directives, cells.map(rowOf) as Rows);
        expect(directives).not.toEqual([]);
        expect(rows).toEqual(expected.map(rowOf));

        const steps = [...directives, ...directives.map(toggled)];
        expect(stepsOfText(textOfSteps(steps)).map(({ step }) => step)).toEqual(steps);
      }
    }),
    { numRuns: 40 },
  ),
);

it('formats a date that it has parsed', async () => {
  const directives = [
    ...write('Parse as date', 'the day').directives,
    ...write('Format date', 'the day', { pattern: "d MMM ''yy" }).directives,
  ];
  const { rows } = await runRecipe(directives, [{ 'the day': '03.04.2031' }]);
  expect(rows).toEqual([{ 'the day': "3 Apr '31" }]);
});

it.each([
  ['int', 'Int', '0', '7'],
  ['decimal', 'Decimal', '1.50', '1.5'],
  ['double', 'Double', '1.0E7', '2.0'],
  ['boolean', 'Boolean', 'false', 'true'],
])('filters a column of %s by the text that the grid shows', async (type, shown, kept, other) => {
  const keep = keepRows(isOneOf({ name: 'a b', types: [shown], examples: [] }, [kept, null]));
  const input = [{ 'a b': kept }, { 'a b': other }, { 'a b': null }];
  const { rows } = await runRecipe([`set-type :'a b' ${type}`, keep], input);
  expect(rows).toEqual([{ 'a b': kept }, { 'a b': null }]);
});

it('does not take zero for an empty cell', async () => {
  const { directives } = write('Remove rows if empty', 'n', {}, ['Int']);
  expect((await runRecipe(directives, [{ n: 0 }, { n: null }])).rows).toEqual([{ n: '0' }]);
});

it('writes nothing until the form is filled in, and says what cannot be written', () => {
  expect(write('Fill empty cells', 'a')).toEqual({ directives: [] });
  expect(write('Mask by pattern', 'a', { mask: `'"` }).problem).toMatch(/both kinds of quote/);
  expect(write('Keep rows where', 'a', { test: '>', value: '1 }' }).problem).toMatch(/a number/);
});

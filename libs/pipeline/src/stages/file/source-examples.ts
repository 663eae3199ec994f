import type { StageExample } from '../../contract/example';

const PEOPLE = { id: 'int', name: 'string' };

function reading(
  path: string,
  properties: StageExample['properties'] = {},
): StageExample['properties'] {
  return { referenceName: 'in', path, ...properties };
}

export const SOURCE_EXAMPLES: readonly StageExample[] = [
  {
    title: 'reads lines, with where each starts',
    properties: reading('people.txt'),
    files: { 'people.txt': 'Inés\nWen\n' },
    output: [
      { offset: '0', body: 'Inés' },
      { offset: '6', body: 'Wen' },
    ],
    types: { offset: 'long' },
  },
  {
    title: 'fills the schema by position, with null for an empty cell',
    properties: reading('people.csv', {
      format: 'csv',
      skipHeader: 'true',
      enableQuotedValues: 'true',
      schema: PEOPLE,
    }),
    files: { 'people.csv': 'id,name\n7,"Roe, Ana"\n8,\n' },
    output: [
      { id: '7', name: 'Roe, Ana' },
      { id: '8', name: null },
    ],
  },
  {
    title: 'fails on too many cells',
    properties: reading('people.csv', { format: 'csv', schema: PEOPLE }),
    files: { 'people.csv': '7,"Roe, Ana"\n' },
    failure: 'The record has 3 cells, and the schema has 2 fields.',
  },
  {
    title: 'reads the files that a glob names, and notes which each record is from',
    properties: reading('in/*.json', { format: 'json', pathField: 'file', filenameOnly: 'true' }),
    files: { 'in/a.json': '{"id": 7}\n', 'in/b.json': '{"id": 8}\n', 'in/notes.txt': 'No JSON.' },
    output: [
      { id: '7', file: 'a.json' },
      { id: '8', file: 'b.json' },
    ],
  },
  {
    title: 'allows no input only when told to',
    properties: reading('missing', { ignoreNonExistingFolders: 'true' }),
    output: [],
    warnings: ['no-input'],
  },
];

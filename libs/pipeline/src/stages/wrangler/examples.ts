import type { StageExample } from '../../contract/example';

const PARSE = "parse-as-csv :body ',' false\ndrop :body\nset-headers :id,:name";
const PEOPLE = { id: 'int', name: 'string' };
const COUNTED = { field: '*', schema: { body: 'string', n: 'long' } };

export const WRANGLER_EXAMPLES: readonly StageExample[] = [
  {
    title: 'runs a recipe, and gives the result the types of the schema',
    properties: { field: 'body', directives: PARSE, schema: PEOPLE },
    input: [{ offset: 0n, body: '7,Ana' }],
    output: [{ id: '7', name: 'Ana' }],
    types: { id: 'int' },
  },
  {
    title: 'drops a column that the schema lacks, fills one that the row lacks, and warns of both',
    properties: { directives: 'uppercase name', schema: { name: 'string', city: 'string' } },
    input: [{ id: 7, name: 'Ana' }],
    output: [{ name: 'ANA', city: null }],
    warnings: ['dropped-column:id', 'unfilled-field'],
  },
  {
    title: 'drops the records for which the precondition is true',
    properties: { precondition: 'id < 8', schema: PEOPLE },
    input: [
      { id: 7, name: 'Ana' },
      { id: 8, name: 'Wen' },
    ],
    output: [{ id: '8', name: 'Wen' }],
  },
  {
    title: 'takes the whole record as one column',
    properties: { field: '#', directives: 'rename :record :all', schema: { all: 'string' } },
    input: [{ id: 7, name: 'Ana' }],
    output: [{ all: '{"id":7,"name":"Ana"}' }],
  },
  {
    title: 'resets variables before each record',
    properties: {
      ...COUNTED,
      directives: 'increment-variable seen 1 exp:{true}\nset-column :n exp:{seen}',
    },
    input: [{ body: 'a' }, { body: 'b' }],
    output: [
      { body: 'a', n: '1' },
      { body: 'b', n: '1' },
    ],
  },
  {
    title: 'fails on a value that its field cannot take',
    properties: { directives: PARSE, schema: PEOPLE },
    input: [{ body: 'seven,Ana' }],
    failure: 'The field \'id\' (int) cannot take "seven".',
  },
  {
    title: 'skips such a record, with a warning',
    properties: { directives: PARSE, schema: PEOPLE, 'on-error': 'skip-error' },
    input: [{ body: 'seven,Ana' }, { body: '8,Wen' }],
    output: [{ id: '8', name: 'Wen' }],
    warnings: ['record-skipped'],
  },
  {
    title: 'sends failures to the error output with code 0, and rejected rows with their own',
    properties: {
      directives: `${PARSE}\nsend-to-error exp:{name == 'Wen'}`,
      schema: PEOPLE,
      'on-error': 'send-to-error-port',
    },
    input: [{ body: 'seven,Ana' }, { body: '8,Wen' }],
    output: [],
    rejected: [0, 1],
  },
  {
    title: 'reports every problem at once',
    properties: { field: 'text', directives: 'upercase :body' },
    input: [{ body: 'a' }],
    problems: [
      "Required property 'schema' has no value.",
      "The input has no field 'text'.",
      "Line 1 of the recipe: There is no directive 'upercase'.",
    ],
  },
];

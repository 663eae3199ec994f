import { reject, REMOVE } from '@drover/engine';
import { isBytes, textOf, type Value, ValueError } from '@drover/values';
import { type Charset, charsetNamed, findCharset } from '@drover/values/charsets';

import { property } from '../contract/property';
import { defineStage } from '../contract/stage';
import { positionOf, recordOf, shapeOf, valueAt } from '../schema/records';
import { describeType } from '../schema/schema';
import { requireField } from './fields/check-fields';
import { pairsProperty } from './fields/pairs';
import { TRANSFORM_PLUGINS } from './stage-artifacts';
import { checkPaths, fieldReader, typedFields, urlDecoded } from './xml/mapped-fields';
import { readDocument } from './xml/read-document';

const [IGNORE, EXIT, WRITE] = [
  'Ignore error and continue',
  'Exit on error',
  'Write to error dataset',
] as const;
const ERROR_CODE = 31;

const CITIES = '<Cities><City>Paris</City><City>Lyon</City><City>Marseille</City></Cities>';
const CITY = { input: 'body', xPathMappings: 'city:/Cities/City', fieldTypeMapping: 'city:string' };
const bookAt = (price: string): string =>
  '<bookstore><book category="cooking"><subcategory><type>T</type></subcategory>' +
  `<title>A</title><year>2005</year><price>${price}</price></book></bookstore>`;

export const xmlParser = defineStage({
  name: 'XMLParser',
  type: 'transform',
  artifact: TRANSFORM_PLUGINS,
  summary: 'Makes a record from the XML in a field, with an XPath 1.0 expression for each field.',
  details: [
    'The output has only the mapped fields. One without a match is null, and an element that holds others gives its XML. Comments are skipped. A name without a prefix matches in any namespace, and a prefix means what the document says.',
    'Both halves of a mapping are URL-decoded, so a comma in an XPath is written `%2C` and a plus `%2B`.',
    "Nothing is ever fetched, whatever CDAP's `loadExternalDTD`, `enableExternalGeneralEntities` and `enableExternalParameterEntities` say. An entity is expanded only if it is plain text of at most 256 characters; any other is an error.",
  ],
  properties: {
    input: property.text('The field with the XML, as a string or as bytes.'),
    encoding: property.text('The charset of a bytes field.').orElse('UTF-8'),
    xPathMappings: pairsProperty('Where each field is, as `field:xpath,field:xpath`.')
      .as((pairs) => pairs.map(urlDecoded))
      .alsoNamed('xpathMappings'),
    fieldTypeMapping: pairsProperty(
      'The output fields, as `field:type,field:type`: boolean, int, long, float, double, bytes or string.',
    ),
    processOnError: property.choice(
      `What bad XML or a failed conversion does: \`${IGNORE}\`, \`${EXIT}\`, or \`${WRITE}\`, with code ${ERROR_CODE}.`,
      [IGNORE, EXIT, WRITE],
    ),
    failOnArray: property
      .boolean('Whether several matches are an error. Otherwise the first is taken.')
      .orElse(true),
    disallowDocTypeDTD: property.boolean('Whether a DOCTYPE is an error.').orElse(false),
  },
  examples: [
    {
      title: 'reads attributes, text and inner XML',
      properties: {
        input: 'body',
        xPathMappings:
          'category://book/@category,title://book/title,subcategory://book/subcategory',
        fieldTypeMapping: 'category:string,title:string,subcategory:string',
        processOnError: EXIT,
      },
      input: [{ body: bookAt('30.00') }],
      output: [
        {
          category: 'cooking',
          title: 'A',
          subcategory: '<subcategory><type>T</type></subcategory>',
        },
      ],
    },
    {
      title: 'gives null where nothing matches',
      properties: {
        input: 'body',
        xPathMappings:
          'year:/bookstore/book[price>35.00]/year,price:/bookstore/book[price>35.00]/price',
        fieldTypeMapping: 'year:int,price:double',
        processOnError: EXIT,
      },
      input: [{ body: bookAt('30.00') }, { body: bookAt('49.99') }],
      output: [
        { year: null, price: null },
        { year: '2005', price: '49.99' },
      ],
      types: { year: 'int', price: 'double' },
    },
    {
      title: 'rejects several matches, and bad XML',
      properties: { ...CITY, processOnError: WRITE },
      input: [{ body: CITIES }, { body: '<Cities>' }],
      output: [],
      rejected: [ERROR_CODE, ERROR_CODE],
    },
    {
      title: 'takes the first of several matches',
      properties: { ...CITY, processOnError: EXIT, failOnArray: 'false' },
      input: [{ body: CITIES }],
      output: [{ city: 'Paris' }],
    },
  ],
  configure({ input, encoding, xPathMappings, fieldTypeMapping }, context) {
    const field =
      input === undefined ? undefined : requireField(input, { property: 'input' }, context);
    if (field && field.type.kind !== 'string' && field.type.kind !== 'bytes') {
      const message = `The field '${field.name}' is of type ${describeType(field.type)}, and cannot hold XML.`;
      context.report(message, [{ property: 'input' }, { inputField: field.name }]);
    }
    if (encoding !== undefined && !findCharset(encoding)) {
      context.report(`'${encoding}' is not a charset.`, { property: 'encoding' });
    }
    checkPaths(xPathMappings ?? [], context);
    if (!fieldTypeMapping) return undefined;
    return { name: 'record', fields: typedFields(fieldTypeMapping, xPathMappings, context) };
  },
  start(properties, { inputSchema, outputSchema, warn }) {
    const { input, processOnError, failOnArray, disallowDocTypeDTD } = properties;
    const charset = charsetNamed(properties.encoding);
    const paths = new Map(properties.xPathMappings.map(({ key, value }) => [key, value]));
    const readers = outputSchema.fields.map((field) =>
      fieldReader(field, paths.get(field.name) ?? '', failOnArray, warn),
    );
    const position = positionOf(inputSchema, input);
    const shape = shapeOf(outputSchema);

    return (row) => {
      try {
        const xml = xmlIn(valueAt(row, position), input, charset);
        const document = readDocument(xml, !disallowDocTypeDTD);
        const values = readers.map((read) => read(document));
        return [recordOf(shape, values, row.line)];
      } catch (error) {
        if (!(error instanceof ValueError) || processOnError === EXIT) throw error;
        if (processOnError === WRITE) return reject(ERROR_CODE, error.message);
        warn('record-ignored', () => `A record was dropped. ${error.message}`);
        return REMOVE;
      }
    };
  },
});

function xmlIn(value: Value, field: string, charset: Charset): string {
  if (value === null) throw new ValueError(`The field '${field}' is null, and so holds no XML.`);
  if (!isBytes(value)) return textOf(value);
  if (charset.isValid(value)) return charset.decode(value);
  throw new ValueError(`The bytes of the field '${field}' are not ${charset.name}.`, {
    hint: 'Name their charset in the property encoding.',
  });
}

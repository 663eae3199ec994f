import { Reshape, type Step } from '@drover/engine';
import { isKnownCharset } from '@drover/formats/text/to-utf8';
import { caseKey, lazyModule, ValueError } from '@drover/values';
import { compileRegex } from '@drover/values/regex';

import { CORE_PLUGINS } from '../artifacts';
import type { ConfigureContext, DecodeContext } from '../contract/contexts';
import { property, type PropertyValues } from '../contract/property';
import { defineStage, type SourceDefinition } from '../contract/stage';
import { nameOf } from '../files/find-files';
import { positionOf } from '../schema/records';
import { fieldNames, findField, notNull, type Schema } from '../schema/schema';
import { checkDelimiter, DELIMITER } from './file/delimiter';
import { checkLocation, S3_PLUGINS, S3_PROPERTIES } from './file/location';
import { type FileInput, readFiles, schemaOfFiles } from './file/read-files';
import { SOURCE_EXAMPLES } from './file/source-examples';
import { BODY, type SourceFormat } from './file/source-format';

/** For each format, the file that exports it, and under which name. */
const FORMATS = {
  text: ['read-text', 'text'],
  csv: ['read-delimited', 'delimited'],
  tsv: ['read-delimited', 'delimited'],
  delimited: ['read-delimited', 'delimited'],
  json: ['read-typed', 'json'],
  blob: ['read-text', 'blob'],
  avro: ['read-avro', 'avro'],
  parquet: ['read-typed', 'parquet'],
} as const;

type FormatName = keyof typeof FORMATS;

const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];

const PROPERTIES = {
  referenceName: property.text('A name for the data. It has no effect.'),
  path: property.text('A file, a folder or a glob: local, or in S3 after `s3a://`.'),
  format: property
    .choice(`One of ${FORMAT_NAMES.join(', ')}.`, FORMAT_NAMES)
    .orElse<FormatName>('text'),
  schema: property
    .schema('The schema of the records. By default that of the format, or of the first file.')
    .optional(),
  delimiter: DELIMITER,
  skipHeader: property
    .boolean('For text and delimited files: whether to skip the first line of each.')
    .orElse(false),
  enableQuotedValues: property
    .boolean('For delimited files: whether double quotes protect delimiters and line breaks.')
    .orElse(false),
  fileRegex: property
    .text('Only the files whose whole path matches this regex are read.')
    .as(compileRegex)
    .optional(),
  recursive: property.boolean('Whether to read the folders within a folder.').orElse(false),
  pathField: property.text("A field for the address of each record's file.").optional(),
  filenameOnly: property.boolean("Whether `pathField` holds only the file's name.").orElse(false),
  ignoreNonExistingFolders: property.boolean('Whether the run may find no file.').orElse(false),
  fileEncoding: property
    .text('The encoding of text. By default UTF-8, or what a file that is not UTF-8 proves to be.')
    .as(knownCharset)
    .optional(),
  ...S3_PROPERTIES,
};

type Properties = PropertyValues<typeof PROPERTIES>;

const definition: SourceDefinition<typeof PROPERTIES> = {
  name: 'File',
  type: 'batchsource',
  artifact: CORE_PLUGINS,
  summary: 'Reads records from files.',
  details: [
    '`text` gives `offset` and `body` for each line, and `blob` one `body` of bytes for each file. `offset` counts the bytes of the text as UTF-8. Text may be packed with gzip. A Wrangler stage right after `text` can have it cut into CSV records instead.',
    'Delimited cells fill the schema by position. Blank lines, and titles above a header, are skipped. An empty cell is null, a short record gets a warning, and a long one fails the run. Without a schema all fields are strings, named by the header or `body_1`, `body_2` and so on.',
    '`json` has an object on each line. It, `avro` and `parquet` fill the schema by name. Without a schema, `json` and `parquet` take the types of their first 10,000 records, and nested values become JSON text.',
    'Files are read in the order of their paths. In a folder or under a glob, names that start with `.` or `_` are left out.',
  ],
  properties: PROPERTIES,
  examples: SOURCE_EXAMPLES,
  async configure(properties, context) {
    const { format, pathField, schema } = properties;
    checkLocation(properties, context);
    checkDelimiter(properties, context);
    if (format === undefined || context.isUnknown('schema'))
      return schema && withPathField(schema, pathField);

    const { fixedSchema } = formatNamed(format);
    if (schema && fixedSchema)
      checkFixedFields(withoutField(schema, pathField), fixedSchema, context);
    if (pathField !== undefined) checkPathField(pathField, schema, fixedSchema, context);
    const canRead =
      context.purpose === 'run' && Object.keys(PROPERTIES).every((name) => name in properties);
    const known =
      schema ??
      fixedSchema ??
      (canRead
        ? await schemaOfFiles(properties as Properties, formatNamed(format), context)
        : undefined);
    return known && !context.isUnknown('pathField') ? withPathField(known, pathField) : undefined;
  },
  obeysReading: ({ format }, { column }) => format === 'text' && caseKey(column) === caseKey(BODY),
  read(properties, context) {
    const schema = withoutField(context.outputSchema, properties.pathField);
    return readFiles(properties, formatNamed(properties.format), schema, context);
  },
  decode(properties, context) {
    const schema = withoutField(context.outputSchema, properties.pathField);
    const decode = formatNamed(properties.format).decoder(properties, schema, context);
    return properties.pathField === undefined ? decode : addingPath(decode, properties, context);
  },
};

export const fileSource = defineStage(definition);

export const s3Source = defineStage({
  ...definition,
  name: 'S3',
  artifact: S3_PLUGINS,
  summary: 'The File source, under the name that CDAP gives it for S3.',
  details: [],
  examples: [
    {
      title: 'reads a folder of a bucket through a saved connection',
      properties: {
        referenceName: 'in',
        path: 's3a://sales/2024/',
        useConnection: 'true',
        connection: '${conn(lake)}',
      },
      needsServer: true,
    },
  ],
});

function formatNamed(name: FormatName): SourceFormat {
  const [file, exported] = FORMATS[name];
  return lazyModule<Record<string, SourceFormat>>(`./file/${file}`, __filename)()[exported];
}

function knownCharset(name: string): string {
  if (isKnownCharset(name)) return name;
  throw new ValueError(`'${name}' is not an encoding.`, {
    hint: 'Give one such as UTF-8 or ISO-8859-1.',
  });
}

function checkFixedFields(
  schema: Schema,
  fixed: Schema,
  { report }: ConfigureContext<'schema'>,
): void {
  const hint = `Its fields are ${fieldNames(fixed).join(' and ')}.`;
  for (const outputField of fieldNames(schema).filter((name) => !findField(fixed, name))) {
    report(`The format has no field '${outputField}'.`, { property: 'schema', outputField }, hint);
  }
  if (!findField(schema, BODY))
    report(`The schema must have the field '${BODY}'.`, { property: 'schema' });
}

function checkPathField(
  name: string,
  schema: Schema | undefined,
  fixed: Schema | undefined,
  { report }: ConfigureContext<'pathField'>,
): void {
  const cause = { property: 'pathField', outputField: name } as const;
  const { kind = 'string' } = (schema && findField(schema, name)?.type) ?? {};
  if (fixed && findField(fixed, name))
    report(`The format already fills the field '${name}'.`, cause);
  else if (kind !== 'string')
    report(`Invalid schema field '${name}'. It should be of type 'string'`, cause);
}

function withPathField(schema: Schema, name: string | undefined): Schema {
  if (name === undefined || findField(schema, name)) return schema;
  return { ...schema, fields: [...schema.fields, { name, type: notNull('string') }] };
}

function withoutField(schema: Schema, name: string | undefined): Schema {
  return { ...schema, fields: schema.fields.filter((field) => field.name !== name) };
}

function addingPath(
  decode: Step,
  { pathField: name = '', filenameOnly }: Properties,
  context: DecodeContext,
): Step {
  const position = positionOf(context.outputSchema, name);
  const insert = new Reshape(
    ({ columns, freeSlot }) => columns.toSpliced(position, 0, { name, slot: freeSlot }),
    1,
  );
  return (row) => {
    const outcome = decode(row);
    const { address } = context.input() as FileInput;
    row.stage(0, filenameOnly ? nameOf(address) : address);
    row.reshape(insert);
    return outcome;
  };
}

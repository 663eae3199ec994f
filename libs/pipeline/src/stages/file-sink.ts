import { lazyModule, Timestamp, UTC } from '@drover/values';
import { SimpleDateFormat } from '@drover/values/dates/simple-date-format';

import { CORE_PLUGINS } from '../artifacts';
import type { ConfigureContext, RecordContext, SinkContext } from '../contract/contexts';
import { property, type PropertyValues } from '../contract/property';
import { defineStage, type SinkDefinition } from '../contract/stage';
import { fieldNames, findField, isSameSchema, type Schema } from '../schema/schema';
import { SchemaFitter } from '../schema/schema-fitter';
import { checkDelimiter, DELIMITER } from './file/delimiter';
import { checkLocation, S3_PLUGINS, S3_PROPERTIES } from './file/location';
import { openFolder, writerOf } from './file/open-folder';
import type { SinkFormat, WriteSettings } from './file/sink-format';

/** For each format: the file that exports it, under which name, and the extension of what it writes. */
const FORMATS = {
  csv: ['write-text', 'delimited', 'csv'],
  tsv: ['write-text', 'delimited', 'tsv'],
  delimited: ['write-text', 'delimited', 'txt'],
  json: ['write-text', 'json', 'json'],
  avro: ['write-avro', 'avro', 'avro'],
  parquet: ['write-parquet', 'parquet', 'parquet'],
} as const;

type FormatName = keyof typeof FORMATS;

const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];
const AVRO_NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;

const PROPERTIES = {
  referenceName: property.text('A name for the data. It has no effect.'),
  path: property.text('The folder to make: local, or in S3 after `s3a://`.'),
  format: property.choice(`One of ${FORMAT_NAMES.join(', ')}.`, FORMAT_NAMES),
  suffix: property
    .text(
      'A date pattern, such as `yyyy-MM-dd-HH-mm`. The folder is then `<path>/<logical start time>`, in UTC.',
    )
    .as((pattern) => new SimpleDateFormat(pattern))
    .optional(),
  delimiter: DELIMITER,
  writeHeader: property
    .boolean('For delimited files: whether the first line names the fields.')
    .orElse(false),
  schema: property
    .schema('The fields to write, and their types. By default those of the input.')
    .optional(),
  ...S3_PROPERTIES,
};

type Properties = PropertyValues<typeof PROPERTIES>;

const PEOPLE = [
  { id: 7, name: 'Roe, Ana' },
  { id: 8, name: null },
];

const definition: SinkDefinition<typeof PROPERTIES> = {
  name: 'File',
  type: 'batchsink',
  artifact: CORE_PLUGINS,
  summary: 'Writes records to a new folder.',
  details: [
    'The folder appears when the whole run has succeeded, with a `part-*` file of all records in order, and `_SUCCESS`. On S3, `_SUCCESS` is written last and lists the files. A folder that exists already fails the run.',
    'A delimited cell is quoted where it needs to be, and null is empty. `json` is an object on each line. In both, dates and times are ISO text and bytes are base64. In `parquet`, nested values are JSON text.',
  ],
  properties: PROPERTIES,
  examples: [
    {
      title: 'writes CSV',
      properties: { referenceName: 'out', path: 'out', format: 'csv', writeHeader: 'true' },
      input: PEOPLE,
      written: { out: 'id,name\n7,"Roe, Ana"\n8,\n' },
    },
    {
      title: 'writes some of the fields as JSON, and warns of the rest',
      properties: { referenceName: 'out', path: 'out', format: 'json', schema: { name: 'string' } },
      input: PEOPLE,
      written: { out: '{"name":"Roe, Ana"}\n{"name":null}\n' },
      warnings: ['dropped-column:id'],
    },
    {
      title: 'never writes into a folder that exists',
      properties: { referenceName: 'out', path: 'out', format: 'csv' },
      files: { 'out/part-00000': '6,Wen\n' },
      input: PEOPLE,
      failure: 'already exists.',
    },
  ],
  configure(properties, context) {
    const { format, schema } = properties;
    checkLocation(properties, context);
    checkDelimiter(properties, context);
    if (schema) checkFilled(schema, context);
    const written = context.isUnknown('schema') ? undefined : (schema ?? context.inputSchema);
    if (format === 'avro' && written) checkAvroNames(written, context);
  },
  encode(properties, context) {
    const settings = settingsOf(properties, context);
    const encoder = formatNamed(properties.format).encoder(settings);
    if (isSameSchema(settings.schema, context.inputSchema)) return encoder;

    const fitter = new SchemaFitter(settings.schema, context.warn);
    context.collect(() => fitter.takeTally());
    return {
      take: () => encoder.take(),
      write(row) {
        const record = row.copy();
        fitter.fit(record);
        encoder.write(record);
      },
    };
  },
  async open(properties, context) {
    const { path, suffix, format } = properties;
    const millis = context.logicalStartTime;
    const second = Math.floor(millis / 1000);
    const time = suffix?.format(new Timestamp(second, (millis - second * 1000) * 1e6, UTC));
    const location = {
      ...properties,
      path: time === undefined ? path : `${path.replace(/\/$/, '')}/${time}`,
    };

    const assembler = formatNamed(format).assembler(settingsOf(properties, context));
    return writerOf(await openFolder(location, FORMATS[format][2], context), assembler);
  },
};

export const fileSink = defineStage(definition);

export const s3Sink = defineStage({
  ...definition,
  name: 'S3',
  artifact: S3_PLUGINS,
  summary: 'The File sink, under the name that CDAP gives it for S3.',
  details: [],
  examples: [
    {
      title: 'writes to a bucket, with a key from the secure store',
      properties: {
        referenceName: 'out',
        path: 's3a://sales/clean',
        format: 'parquet',
        accessID: 'loader',
        accessKey: '${secure(loader-key)}',
      },
      input: PEOPLE,
      needsServer: true,
    },
  ],
});

function formatNamed(name: FormatName): SinkFormat {
  const [file, exported] = FORMATS[name];
  return lazyModule<Record<string, SinkFormat>>(`./file/${file}`, __filename)()[exported];
}

function settingsOf(
  properties: Properties,
  { inputSchema, warn }: RecordContext | SinkContext,
): WriteSettings {
  return { ...properties, schema: properties.schema ?? inputSchema, warn };
}

function checkFilled(
  { fields }: Schema,
  { inputSchema, report }: ConfigureContext<'schema'>,
): void {
  for (const { name, type } of fields) {
    if (!inputSchema || type.isNullable || findField(inputSchema, name)) continue;
    report(`The input has no field '${name}', which is not nullable.`, {
      property: 'schema',
      outputField: name,
    });
  }
}

function checkAvroNames(schema: Schema, { report }: ConfigureContext<'format'>): void {
  for (const inputField of fieldNames(schema).filter((name) => !AVRO_NAME.test(name))) {
    const hint = 'Rename it, with letters, digits and _ only, and no digit first.';
    report(`Avro cannot name a field '${inputField}'.`, { property: 'format', inputField }, hint);
  }
}

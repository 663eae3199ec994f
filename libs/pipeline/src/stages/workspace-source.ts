import type { Row } from '@drover/engine';
import type { ByteSource } from '@drover/formats/input/byte-source';
import { ByteStream } from '@drover/formats/input/byte-stream';
import { fileKindOf, SIGNATURE_LENGTH } from '@drover/formats/input/file-kind';
import type { InputOptions } from '@drover/formats/input/input-options';
import { openInput, unpack } from '@drover/formats/input/open-input';
import { caseKey, ValueError } from '@drover/values';

import { CORE_PLUGINS } from '../artifacts';
import type { StageContext } from '../contract/contexts';
import { property, type PropertyValues } from '../contract/property';
import { defineStage } from '../contract/stage';
import { inferSchema } from '../schema/infer-schema';
import { notNull, type Schema } from '../schema/schema';
import { fitting } from './file/read-typed';
import { BODY } from './file/source-format';

const SAMPLE_RECORDS = 10_000;

const PROPERTIES = {
  workspaceId: property.text("The workspace's id, in the pipeline's namespace."),
  column: property.text('The name of the one field of a file that is not a table.').orElse(BODY),
  asText: property
    .boolean('Whether a file that was uploaded as bytes is unpacked and decoded.')
    .orElse(false),
};

type Properties = PropertyValues<typeof PROPERTIES>;

export const workspaceSource = defineStage({
  name: 'Workspace',
  type: 'batchsource',
  artifact: CORE_PLUGINS,
  summary: 'Reads the file that was uploaded to a workspace, without its directives.',
  details: [
    'The records are the rows that a recipe gets in the workspace: lines or CSV records in one field, or the typed columns of a Parquet file. It needs READ on the workspace, and runs only on a server.',
  ],
  properties: PROPERTIES,
  examples: [
    { title: 'reads an upload', properties: { workspaceId: 'people' }, needsServer: true },
  ],
  async configure({ workspaceId, column, asText }, context) {
    if (workspaceId === undefined || column === undefined || asText === undefined) return undefined;
    if (context.purpose === 'deploy') return undefined;
    return schemaOf(await openUpload({ workspaceId, column, asText }, context));
  },
  obeysReading: ({ column }, reading) => caseKey(reading.column) === caseKey(column),
  async *read(properties, context) {
    const { file, options } = await openUpload(properties, context);
    const { input, batches } = await openInput(
      { ...file, read: () => counted(file, context.reportProgress) },
      { ...options, reading: context.reading },
      ({ code, message, hint }) => context.warn(code, () => message, hint),
    );
    for await (const batch of batches) yield { ...batch, input };
  },
  decode(_properties, context) {
    const fit = fitting(context.outputSchema, context);
    return (row) => (context.input().isTyped ? fit(row) : undefined);
  },
});

interface Upload {
  readonly file: ByteSource;
  readonly options: InputOptions;
}

async function openUpload(properties: Properties, { environment }: StageContext): Promise<Upload> {
  const { workspaceId, column, asText } = properties;
  if (!environment.openWorkspace) {
    const hint = 'Deploy the pipeline to one, or read the file with a File source.';
    throw new ValueError('Only a server has workspaces.', { hint });
  }
  const { file, cut, charset } = await environment.openWorkspace(workspaceId);
  const wanted = asText && cut.by === 'nothing' ? ({ by: 'nothing', as: 'text' } as const) : cut;
  return { file, options: { column, cut: wanted, charset } };
}

async function schemaOf({ file, options }: Upload): Promise<Schema> {
  if (await isTable(file)) {
    const rows: Row[] = [];
    const opened = await openInput(file, { ...options, limit: SAMPLE_RECORDS }, () => undefined);
    for await (const batch of opened.batches) if (batch.kind === 'rows') rows.push(...batch.rows);
    return inferSchema(rows);
  }
  const isBytes = options.cut.by === 'nothing' && options.cut.as === 'bytes';
  const type = notNull(isBytes ? 'bytes' : 'string');
  return { name: 'upload', fields: [{ name: options.column, type }] };
}

async function isTable(file: ByteSource): Promise<boolean> {
  const stream = new ByteStream(file.read());
  try {
    const { bytes } = await (await unpack(stream)).peek(SIGNATURE_LENGTH);
    return fileKindOf(bytes) === 'parquet';
  } finally {
    stream.close();
  }
}

async function* counted(
  file: ByteSource,
  reportProgress: (fraction: number) => void,
): AsyncGenerator<Buffer> {
  let bytesRead = 0;
  for await (const piece of file.read()) {
    bytesRead += piece.length;
    if (file.size) reportProgress(bytesRead / file.size);
    yield piece;
  }
}

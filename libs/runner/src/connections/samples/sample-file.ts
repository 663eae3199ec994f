import { builtInCatalog } from '@drover/directives';
import { addWarning, emptyTally, Recipe, type Row } from '@drover/engine';
import type { ByteSource } from '@drover/formats/input/byte-source';
import { ByteStream } from '@drover/formats/input/byte-stream';
import { decodeText } from '@drover/formats/input/decode-text';
import { fileKindOf, SIGNATURE_LENGTH } from '@drover/formats/input/file-kind';
import { InputError } from '@drover/formats/input/input-error';
import { unpack } from '@drover/formats/input/open-input';
import { MAX_DOCUMENT_BYTES } from '@drover/formats/limits';
import { entriesOfList } from '@drover/language';
import { JsonArray, JsonObject, type JsonValue, parseJson, ValueError } from '@drover/values';

import { isolatedHost } from '../../hosts/isolated-host';
import { rowOfJson } from '../../json-rows';
import { runSource } from '../../run-source';
import { ConnectionError } from '../connection-error';
import type { SampleRequest, SourceSample } from '../connector';
import {
  type FileFormat,
  type FileProperties,
  readFileProperties,
  stagePropertiesOf,
} from './file-properties';
import { type Sample, TEXT_COLUMN } from './sample';
import { TableSampler } from './table-sampler';
import { firstRecords, type TextRecord } from './text-records';

const LINE_END = Buffer.from('\n');

interface FileRequest extends FileProperties {
  readonly limit: number;
}

type Sampler = (source: ByteSource, request: FileRequest) => Promise<Sample>;

const SAMPLERS: Record<FileFormat, Sampler> = {
  text: sampleText,
  csv: sampleDelimited,
  tsv: sampleDelimited,
  delimited: sampleDelimited,
  json: sampleJson,
  blob: sampleBytes,
  avro: (source, request) => sampleRows(source, request, [`parse-as-avro-file :${TEXT_COLUMN}`]),
  parquet: (source, request) => sampleRows(source, request, []),
};

/** Reads as much of a file or an object as the sample needs. `path` is how a pipeline names it. */
export async function sampleFile(
  source: ByteSource,
  path: string,
  { limit, properties }: SampleRequest,
): Promise<SourceSample> {
  const { name = path } = source;
  const given = readFileProperties(properties);
  try {
    const found = await detectFormat(source);
    const format = given.format ?? found;
    if ((format === 'parquet' || format === 'avro') && format !== found) {
      throw ConnectionError.ofProperty('format', `is '${format}', which '${name}' is not`);
    }
    const sample = await SAMPLERS[format](source, { ...given, limit });
    return { ...sample, name, sourceProperties: { path, ...stagePropertiesOf(format, given) } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The reader's own advice is for the command line.
    const isAboutText = error.code === 'binary-file' || error.hint?.includes('--encoding');
    const hint = isAboutText
      ? "Check 'format' and 'fileEncoding'; the format 'blob' reads any file."
      : error.hint;
    throw new ConnectionError(error.at({ file: name }).message, { hint });
  }
}

function unpacked(source: ByteSource): Promise<ByteStream> {
  return unpack(new ByteStream(source.read()));
}

async function detectFormat(source: ByteSource): Promise<FileFormat> {
  const stream = await unpacked(source);
  const kind = fileKindOf((await stream.peek(SIGNATURE_LENGTH)).bytes);
  stream.close();
  if (kind === undefined) return 'text';
  return kind === 'parquet' || kind === 'avro' ? kind : 'blob';
}

async function sampleBytes(source: ByteSource): Promise<Sample> {
  const bytes = await new ByteStream(source.read()).readAll(MAX_DOCUMENT_BYTES);
  return { form: 'bytes', bytes, warnings: [] };
}

async function readRecords(
  source: ByteSource,
  { charset, delimiter, limit, skipsHeader }: FileRequest,
): Promise<Pick<Sample, 'warnings'> & { records: TextRecord[] }> {
  const tally = emptyTally();
  const text = await decodeText(await unpacked(source), { charset, column: TEXT_COLUMN }, (note) =>
    addWarning(tally, { ...note, count: 1, file: source.name }),
  );
  const skipped = skipsHeader ? 1 : 0;
  const records = await firstRecords(text, limit + skipped, delimiter);
  return { records: records.slice(skipped), warnings: [...tally.warnings.values()] };
}

async function sampleText(source: ByteSource, request: FileRequest): Promise<Sample> {
  const { records, warnings } = await readRecords(source, request);
  const bytes = Buffer.concat(records.flatMap((record) => [record.bytes, LINE_END]));
  const fields = [{ name: TEXT_COLUMN, type: ['string', 'null'] }];
  return { form: 'lines', bytes, fields, warnings };
}

async function sampleJson(source: ByteSource, request: FileRequest): Promise<Sample> {
  const { records, warnings } = await readRecords(source, { ...request, skipsHeader: false });
  const sampler = new TableSampler(request.limit);
  for (const { bytes, line } of records) {
    const rows = rowsOfJson(Buffer.from(bytes).toString(), line, sampler);
    for (const row of rows) sampler.write(row);
  }
  const sample = await sampler.finish();
  return { ...sample, warnings: [...warnings, ...sample.warnings] };
}

function rowsOfJson(text: string, line: number, sampler: TableSampler): Row[] {
  const refuse = (message: string): never => sampler.reject({ line, message, code: 1, row: [] });
  if (text.trim() === '') return [];
  let json: JsonValue;
  try {
    json = parseJson(text);
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    return refuse(error.message);
  }
  return (json instanceof JsonArray ? json.items : [json]).map((item) =>
    item instanceof JsonObject
      ? rowOfJson(item, line, sampler.tally)
      : refuse('It is no JSON object.'),
  );
}

function sampleDelimited(source: ByteSource, request: FileRequest): Promise<Sample> {
  const { delimiter = ',', skipsHeader } = request;
  const escaped = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const parse = `parse-as-csv :${TEXT_COLUMN} '${escaped}' ${String(skipsHeader)}`;
  // The reader counts a header among the rows.
  const limit = request.limit + (skipsHeader ? 1 : 0);
  return sampleRows(source, { ...request, limit }, [parse, `drop :${TEXT_COLUMN}`]);
}

/** The rows that some directives make of the file. */
async function sampleRows(
  source: ByteSource,
  { charset, limit }: FileRequest,
  directives: readonly string[],
): Promise<Sample> {
  const sampler = new TableSampler(limit);
  const recipe = new Recipe(entriesOfList(directives), builtInCatalog);
  const report = await runSource(recipe, source, sampler, {
    host: isolatedHost,
    read: { column: TEXT_COLUMN, cut: { by: 'content' }, charset, limit },
  });
  const sample = await sampler.finish();
  // The steps are ours, and the user knows nothing of them.
  const warnings = report.warnings.map((each) => ({
    ...each,
    step: undefined,
    directive: undefined,
  }));
  return { ...sample, warnings: [...warnings, ...sample.warnings] };
}

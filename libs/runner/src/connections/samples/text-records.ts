import { csvCutting } from '@drover/formats/csv/csv-cutting';
import { findLayout } from '@drover/formats/csv/find-layout';
import { jsonCutting } from '@drover/formats/json/json-cutting';
import { BOUNDS_PER_ROW } from '@drover/formats/input/batch';
import type { ByteStream } from '@drover/formats/input/byte-stream';
import { cutBatches, type Cutting } from '@drover/formats/input/cut-batches';
import { sampleLines } from '@drover/formats/input/open-text';
import { MAX_DOCUMENT_BYTES } from '@drover/formats/limits';
import { FILLED_LINES } from '@drover/formats/text/line-cutting';
import { holdsDocumentPerLine } from '@drover/formats/xml/xml-file';

import { checkSampleSize } from './sample';

const FEWEST_SAMPLE_LINES = 8;
const XML_START = /^\s*<(?:\?xml|!|[\p{L}_][\p{L}\d_:.-]*[\s/>])/u;

export interface TextRecord {
  readonly bytes: Uint8Array;
  readonly line: number;
}

/**
 * The first records of UTF-8 text. The recipe is not known yet, so a record is whatever a parser
 * would need whole: a line, a CSV record with quoted line breaks, or a JSON or XML document.
 */
export async function firstRecords(
  text: ByteStream,
  limit: number,
  delimiter?: string,
): Promise<TextRecord[]> {
  const sample = await sampleLines(text, FEWEST_SAMPLE_LINES);
  if (limit > 0 && XML_START.test(sample) && !holdsDocumentPerLine(sample)) {
    return [{ bytes: await text.readAll(MAX_DOCUMENT_BYTES), line: 1 }];
  }

  const records: TextRecord[] = [];
  let size = 0;
  // Blank lines stay, since they are rows until a recipe says otherwise.
  const cutting = { ...cuttingFor(sample, delimiter), isBlank: undefined };
  for await (const batch of cutBatches(text, cutting, { column: '', firstLine: 1, limit })) {
    const { bytes, bounds, firstLine } = batch;
    for (let at = 0; at < bounds.length; at += BOUNDS_PER_ROW) {
      const [start, end, line] = bounds.subarray(at, at + BOUNDS_PER_ROW);
      records.push({ bytes: bytes.subarray(start, end), line: firstLine + line });
      checkSampleSize((size += end - start));
    }
  }
  return records;
}

function cuttingFor(sample: string, delimiter?: string): Cutting {
  const json = jsonCutting(sample);
  if (json !== FILLED_LINES || /^\s*\{/.test(sample)) return json;
  return csvCutting(findLayout(sample, { delimiter, hasHeader: false }).layout.dialect);
}

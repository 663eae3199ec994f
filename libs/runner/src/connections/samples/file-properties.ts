import { isKnownCharset } from '@drover/formats/text/to-utf8';
import { decodeJavaEscapes } from '@drover/values';

import { ConnectionError } from '../connection-error';
import type { Properties } from '../connector';

const FORMATS = ['text', 'csv', 'tsv', 'delimited', 'json', 'blob', 'avro', 'parquet'] as const;
export type FileFormat = (typeof FORMATS)[number];

/** How a request wants a file to be read. What it leaves out is detected. */
export interface FileProperties {
  readonly format?: FileFormat;
  readonly delimiter?: string;
  readonly charset?: string;
  readonly skipsHeader: boolean;
}

export function readFileProperties(properties: Properties): FileProperties {
  const given = (name: string): string | undefined => properties.get(name) || undefined;

  const formatName = given('format')?.toLowerCase();
  const format = FORMATS.find((each) => each === formatName);
  if (formatName !== undefined && !format) {
    throw ConnectionError.ofProperty('format', `must be one of ${FORMATS.join(', ')}`);
  }
  const charset = given('fileEncoding');
  if (charset !== undefined && !isKnownCharset(charset)) {
    throw ConnectionError.ofProperty('fileEncoding', 'must name an encoding, such as ISO-8859-1');
  }
  const skipHeader = given('skipHeader')?.toLowerCase() ?? 'false';
  if (skipHeader !== 'true' && skipHeader !== 'false') {
    throw ConnectionError.ofProperty('skipHeader', 'must be true or false');
  }
  const delimiter = delimiterOf(format, given('delimiter'));
  return { format, delimiter, charset, skipsHeader: skipHeader === 'true' };
}

function delimiterOf(format?: FileFormat, written?: string): string | undefined {
  if (written === undefined) {
    if (format === 'tsv') return '\t';
    return format === 'csv' || format === 'delimited' ? ',' : undefined;
  }
  const delimiter = /^\\(?:t|u[\da-fA-F]{4})$/.test(written) ? decodeJavaEscapes(written) : written;
  if (/^[^"\r\n\ufeff]$/.test(delimiter)) {
    // CDAP's dialog sends its comma whatever the format.
    return format === 'tsv' && delimiter === ',' ? '\t' : delimiter;
  }
  throw ConnectionError.ofProperty('delimiter', 'must be one character, and no quote or line end');
}

/** The same choices, as the properties of a source stage. */
export function stagePropertiesOf(
  format: FileFormat,
  { delimiter, charset, skipsHeader }: FileProperties,
): Record<string, string> {
  const isDelimited = ['csv', 'tsv', 'delimited'].includes(format);
  const hasOwnDelimiter = isDelimited && delimiter !== delimiterOf(format);
  return {
    format: hasOwnDelimiter ? 'delimited' : format,
    ...((hasOwnDelimiter || format === 'delimited') && { delimiter }),
    ...(isDelimited && { enableQuotedValues: 'true' }),
    ...(skipsHeader && { skipHeader: 'true' }),
    ...(charset !== undefined && { fileEncoding: charset }),
  };
}

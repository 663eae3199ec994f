import { decodeJavaEscapes } from '@drover/values';

import type { ConfigureContext } from '../../contract/contexts';
import { property } from '../../contract/property';

export const DELIMITER = property
  .text(
    'For the format `delimited`: what stands between cells. An escape such as `\\t` or `\\u0001` means its character.',
  )
  .as((text) => (/^\\(?:t|u[\da-fA-F]{4})$/.test(text) ? decodeJavaEscapes(text) : text))
  .orElse(',');

interface Delimiting {
  readonly format: string;
  readonly delimiter: string;
}

/** CDAP's editor fills in a comma whatever the format, so only `delimited` reads the property. */
export function delimiterOf({ format, delimiter }: Delimiting): string {
  if (format === 'delimited') return delimiter;
  return format === 'tsv' ? '\t' : ',';
}

export function checkDelimiter(
  { format, delimiter = '' }: Partial<Delimiting>,
  { report }: ConfigureContext<'delimiter'>,
): void {
  if (format === 'delimited' && /["\r\n\ufeff]/.test(delimiter)) {
    report('The delimiter cannot hold a double quote or a line break.', { property: 'delimiter' });
  }
}

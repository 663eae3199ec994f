export type FileKind = 'gzip' | 'parquet' | 'avro' | 'zip' | 'old-excel';

export const SIGNATURE_LENGTH = 8;

const SIGNATURES: readonly (readonly [FileKind, RegExp])[] = [
  ['gzip', /^1f8b08/],
  // `PAR1` alone could start a line of text. A control byte of Thrift follows it.
  ['parquet', /^504152311[5-9]/],
  ['avro', /^4f626a01/],
  ['zip', /^504b0304/],
  ['old-excel', /^d0cf11e0a1b11ae1/],
];

/** What a file's first bytes say that it is, if they are a signature that we know. */
export function fileKindOf(start: Buffer): FileKind | undefined {
  const hex = start.toString('hex', 0, SIGNATURE_LENGTH);
  return SIGNATURES.find(([, signature]) => signature.test(hex))?.[0];
}

/** What to do with a binary file that was given as text. */
export function adviceForBinary(kind: FileKind | undefined, column: string): string {
  switch (kind) {
    case 'zip':
      return `If it is an Excel workbook, start with parse-as-excel ${column}. Unzip any other archive.`;
    case 'avro':
      return `It is Avro: start with parse-as-avro-file ${column}.`;
    case 'old-excel':
      return 'It looks like an old or password-protected Excel workbook. Save it as .xlsx or CSV.';
    default:
      return 'If it is text, give its encoding. To read it as bytes, use --input-format bytes.';
  }
}

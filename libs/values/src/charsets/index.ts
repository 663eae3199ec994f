export { bytesReader } from './bytes-reader';
export type { Charset } from './charset';
export { charsetNamed, charsetNames, findCharset } from './find-charset';
export { UTF_8 } from './unicode-charsets';

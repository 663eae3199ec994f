export const MEBIBYTE = 1024 * 1024;

/** The longest line or CSV record. It is also how far a quote is followed in search of its end. */
export const MAX_RECORD_BYTES = 64 * MEBIBYTE;

/** The largest file that is read as one row, such as a workbook or a JSON document. */
export const MAX_DOCUMENT_BYTES = 256 * MEBIBYTE;

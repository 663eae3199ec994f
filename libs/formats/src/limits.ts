export const MEBIBYTE = 1024 * 1024;

/** The longest line or CSV record. It is also how far a quote is followed in search of its end. */
export const MAX_RECORD_BYTES = 64 * MEBIBYTE;

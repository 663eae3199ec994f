/** Whether the first record names the columns of the others. */
export function looksLikeHeader(records: string[][]): boolean {
  return records.length > 0 && records[0].every((cell) => /\p{L}/u.test(cell));
}

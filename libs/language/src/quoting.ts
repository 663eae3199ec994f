const PLAIN_COLUMN = /^[A-Za-z_][\w-]*$/;

export function isQuote(character: string): boolean {
  return character === "'" || character === '"';
}

/** The position of the quote that closes the one at `open`, or -1. */
export function closingQuote(text: string, open: number): number {
  const quote = text[open];
  let lastEscaped = -1;
  for (let index = open + 1; index < text.length; index++) {
    if (text[index] === quote) return index;
    if (text[index] === '\\' && text[++index] === quote) lastEscaped = index;
  }
  // With no later quote, '\' is one backslash.
  return lastEscaped;
}

/** A column as a recipe spells it: `:price`, or `:'unit price'`. */
export function spellColumn(name: string): string {
  return PLAIN_COLUMN.test(name) ? `:${name}` : `:'${name.replace(/['\\]/g, '\\$&')}'`;
}

/** Unlike text, a quoted column decodes escaped quotes and backslashes, so any name can be spelled. */
export function unquoteColumn(inner: string): string {
  return inner.replace(/\\(['"\\])/g, '$1');
}

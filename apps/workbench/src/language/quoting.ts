// Each place in a directive has its own rules for quotes and backslashes.

const PLAIN_COLUMN = /^[A-Za-z_][\w-]*$/;
const PLAIN_NAME = /^[A-Za-z_]\w*$/;
const TAKEN_NAMES = new Set(
  `this ctx if else for while var function return break continue new empty size null true false
   NaN and or not eq ne lt le gt ge div mod`.split(/\s+/),
);
/** Line breaks and their like would not survive a recipe file, and `${` starts a pipeline's macro. */
const FRAGILE = /[\p{Cc}\u2028\u2029]|\$(?=\{)/gu;

/** A column as an argument: `:price`, or `:'unit price'`. */
export function columnArgument(name: string): string {
  return PLAIN_COLUMN.test(name) ? `:${name}` : `:'${name.replace(/['\\]/g, '\\$&')}'`;
}

/** A column inside an expression. */
export function columnInExpression(name: string): string {
  const isPlain = PLAIN_NAME.test(name) && !TAKEN_NAMES.has(name);
  return isPlain ? name : `this.getValue(${stringInExpression(name)})`;
}

export function stringInExpression(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&').replace(FRAGILE, unicodeEscape)}'`;
}

/** A text argument has no escapes, so some texts cannot be one. */
export function textArgument(text: string): string | undefined {
  if (/(?<!\\)(?:\\\\)*\\$/.test(text)) return undefined;
  const unescaped = text.replace(/\\[^]/g, '');
  const quote = ["'", '"'].find((each) => !unescaped.includes(each));
  return quote && quote + text + quote;
}

export function isFragile(text: string): boolean {
  return text.search(FRAGILE) >= 0;
}

/** A Java regex that matches exactly this text. */
export function literalRegex(text: string): string {
  return text.replace(/[\\^$.|?*+()[\]{}]/g, '\\$&').replace(FRAGILE, unicodeEscape);
}

/** A replacement that stands for exactly this text. */
export function literalReplacement(text: string): string {
  return text.replace(/[\\${]/g, '\\$&');
}

/** To a regex and its replacement, a backslash before a quote changes nothing. */
export function regexArgument(regex: string): string {
  return `'${escapeBare(regex, "'")}'`;
}

export function sedArgument(regex: string, replacement: string, flags: string): string {
  return regexArgument(`s/${escapeBare(regex, '/')}/${escapeBare(replacement, '/')}/${flags}`);
}

/** Escapes a character where it is not escaped yet, and a last backslash that escapes nothing. */
function escapeBare(text: string, character: string): string {
  return text.replace(/\\[^]|[^]/g, (piece) =>
    piece === character || piece === '\\' ? `\\${piece}` : piece,
  );
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** A macro that is written wrongly or cannot be expanded. Its message never holds a secret. */
export class MacroError extends Error {
  override readonly name = 'MacroError';

  constructor(
    message: string,
    /** What the user can do about it. */
    readonly hint?: string,
  ) {
    super(message);
  }
}

const LONGEST_EXCERPT = 80;

export function excerpt(text: string): string {
  return text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT).toWellFormed()}…` : text;
}

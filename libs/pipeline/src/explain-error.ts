import type { InputPlace } from './contract/stage-error';

export interface Explanation {
  readonly message: string;
  readonly hint?: string;
  readonly property?: string;
  readonly place?: InputPlace;
}

interface Details {
  readonly hint?: string;
  readonly property?: string;
}

/** The members that the libraries' errors have between them. A plugin's may have none. */
type KnownError = Error & Details & { details?: Details; place?: InputPlace; reason?: unknown };

/** What an error from a stage has to tell, whatever its class. */
export function explainError(error: unknown): Explanation {
  if (typeof error !== 'object' || error === null || !('message' in error)) {
    return { message: asSentence(String(error)) };
  }
  const { message, name, reason, hint, details, place } = error as KnownError;
  // The message of an `InputError` also names its place, which the run adds itself.
  const cause = name === 'InputError' && typeof reason === 'string' ? reason : message || name;
  return {
    message: asSentence(cause),
    hint: hint ?? details?.hint,
    property: details?.property,
    place,
  };
}

function asSentence(text: string): string {
  return /[.?!]['"]?$/.test(text) ? text : `${text}.`;
}

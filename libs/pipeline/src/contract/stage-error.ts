import { ValueError } from '@drover/values';
import type { ValueErrorDetails } from '@drover/values/value-error';

export interface InputPlace {
  readonly file?: string;
  readonly line?: number;
}

/** A failure that knows its input line, when that is not the line of the present record. */
export class StageError extends ValueError {
  constructor(
    message: string,
    readonly place: InputPlace,
    details?: ValueErrorDetails,
  ) {
    super(message, details);
  }
}

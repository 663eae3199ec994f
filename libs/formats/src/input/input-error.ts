import { describeInputLine } from '@drover/engine';

export interface InputPlace {
  readonly file?: string;
  readonly line?: number;
}

/** A file that cannot be read as it stands. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    readonly code: string,
    /** A sentence that does not name the place. */
    readonly reason: string,
    readonly hint?: string,
    readonly place: InputPlace = {},
  ) {
    super(`Cannot read ${describePlace(place)}. ${reason}`);
  }

  /** The same error, with whatever it did not know of its place. */
  at({ file, line }: InputPlace): InputError {
    const place = { file: this.place.file ?? file, line: this.place.line ?? line };
    return new InputError(this.code, this.reason, this.hint, place);
  }
}

function describePlace({ file, line }: InputPlace): string {
  return line === undefined ? (file ?? 'the input') : describeInputLine(file, line);
}

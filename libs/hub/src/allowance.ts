import { MEBIBYTE } from '@drover/formats/limits';

import { HubError } from './hub-error';

const MOST_DOCUMENT_MEBIBYTES = 8;

/** A number of bytes that several reads share. */
export class Allowance {
  private spent = 0;

  constructor(
    private readonly mebibytes: number,
    private readonly setting?: string,
  ) {}

  /** For a catalogue, a spec, a licence or a signature. */
  static forDocument(): Allowance {
    return new Allowance(MOST_DOCUMENT_MEBIBYTES);
  }

  static forPackage(mebibytes: number): Allowance {
    return new Allowance(mebibytes, 'DROVER_MAX_PACKAGE_MB');
  }

  /** Throws once too much has been taken. `what` names the file. */
  take(bytes: number, what: string): void {
    this.spent += bytes;
    if (this.spent <= this.mebibytes * MEBIBYTE) return;
    const source = this.setting ? `, which ${this.setting} sets` : '';
    throw new HubError(
      'invalid',
      `${what} is too large: it goes past the limit of ${this.mebibytes} MiB${source}.`,
    );
  }
}

import type { PublicKey } from 'openpgp';

import { HubError, reasonOf } from '../hub-error';
import { openpgp } from './openpgp';

/** The publisher's clock may run ahead of ours. */
const CLOCK_TOLERANCE_MILLIS = 5 * 60_000;
/** Each one costs a pass over the file. */
const MOST_SIGNATURES = 8;

/** Holds files to the signatures of one hub's publisher. */
export class Verifier {
  constructor(private readonly keys: PublicKey[]) {}

  /** Throws unless one of the keys has signed exactly these bytes. `what` names the file. */
  async verify(bytes: Buffer, signature: Buffer | undefined, what: string): Promise<void> {
    if (!signature) throw new HubError('invalid', `The signature of ${what} is missing.`);
    try {
      await this.check(bytes, signature.toString());
    } catch (error) {
      const reason = reasonOf(error instanceof AggregateError ? error.errors[0] : error);
      throw new HubError(
        'invalid',
        `The signature of ${what} is bad (${reason}). ` +
          "The file was changed after it was signed, or not signed with this hub's key.",
      );
    }
  }

  private async check(bytes: Buffer, armoredSignature: string): Promise<void> {
    const { createMessage, enums, readSignature, verify } = openpgp();
    const signature = await readSignature({ armoredSignature });
    const { packets } = signature;
    if (packets.length === 0 || packets.length > MOST_SIGNATURES)
      throw new Error(`it must hold 1 to ${MOST_SIGNATURES} signatures`);
    // A signature of text would still hold after its line ends were changed.
    if (packets.some(({ signatureType }) => signatureType !== enums.signature.binary))
      throw new Error('it was made in text mode');

    const { signatures } = await verify({
      message: await createMessage({ binary: bytes }),
      signature,
      verificationKeys: this.keys,
      format: 'binary',
      date: new Date(Date.now() + CLOCK_TOLERANCE_MILLIS),
    });
    await Promise.any(signatures.map(({ verified }) => verified));
  }
}

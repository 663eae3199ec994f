import type { PrivateKey } from 'openpgp';

import { HubError, reasonOf } from '../hub-error';
import { openpgp } from './openpgp';

/** Makes detached, ASCII-armoured signatures. */
export class Signer {
  private constructor(private readonly key: PrivateKey) {}

  /** The passphrase is asked for only if the key has one. */
  static async unlock(armoredKey: string, passphrase: () => Promise<string>): Promise<Signer> {
    const locked = await attempt(
      'It is not a private key, as `gpg --export-secret-keys --armor` writes one',
      () => openpgp().readPrivateKey({ armoredKey }),
    );
    await attempt('The key cannot sign', () => locked.getSigningKey());
    if (locked.isDecrypted()) return new Signer(locked);

    const options = { privateKey: locked, passphrase: await passphrase() };
    return new Signer(await attempt('The key stays locked', () => openpgp().decryptKey(options)));
  }

  get fingerprint(): string {
    return this.key.getFingerprint().toUpperCase();
  }

  async sign(bytes: Buffer): Promise<string> {
    const { createMessage, enums, sign } = openpgp();
    const signature = await sign({
      message: await createMessage({ binary: bytes }),
      signingKeys: this.key,
      detached: true,
      format: 'object',
      config: { preferredHashAlgorithm: enums.hash.sha256 },
    });
    return signature.armor();
  }
}

async function attempt<Result>(problem: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw new HubError('invalid', `${problem}: ${reasonOf(error)}.`);
  }
}

import { readFile } from 'node:fs/promises';

import type { PublicKey } from 'openpgp';

import { HubError, reasonOf } from '../hub-error';
import { openpgp } from './openpgp';

const PUBLIC_BLOCK = /-----BEGIN PGP PUBLIC KEY BLOCK-----[^]*?-----END PGP PUBLIC KEY BLOCK-----/g;

export interface KeyPair {
  /** Both are ASCII-armoured. */
  readonly privateKey: string;
  readonly publicKey: string;
  readonly fingerprint: string;
}

export async function makeKeyPair(name: string, passphrase?: string): Promise<KeyPair> {
  const { privateKey, publicKey } = await openpgp().generateKey({
    // A hub's signatures use SHA-256, and with an Ed25519 key the library would choose SHA-512.
    type: 'rsa',
    rsaBits: 3072,
    userIDs: [{ name }],
    subkeys: [],
    passphrase,
    format: 'object',
  });
  const fingerprint = publicKey.getFingerprint().toUpperCase();
  return { privateKey: privateKey.armor(), publicKey: publicKey.armor(), fingerprint };
}

/** A file may hold several keys, so that a publisher can move to a new one. */
export async function readPublicKeys(file: string): Promise<PublicKey[]> {
  try {
    const blocks = (await readFile(file, 'utf8')).match(PUBLIC_BLOCK);
    if (!blocks) throw new Error('it has no public key, as `gpg --export --armor` writes one');
    const keys = blocks.map((armoredKeys) => openpgp().readKeys({ armoredKeys }));
    return (await Promise.all(keys)).flat().map((key) => key.toPublic());
  } catch (error) {
    const problem = `The key file ${file}, which DROVER_HUB_KEYS names, cannot be used`;
    throw new HubError('unavailable', `${problem}: ${reasonOf(error)}.`);
  }
}

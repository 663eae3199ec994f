import { randomBytes, scryptSync } from 'node:crypto';

import { KEY_BYTES, seal, unseal } from './cipher';

const SHORTEST_PASSPHRASE = 16;

export const MASTER_KEY_RULE =
  'A master key is 64 hex digits, 32 bytes in base64, or a passphrase of at least ' +
  `${SHORTEST_PASSPHRASE} characters. "openssl rand -hex 32" makes one.`;

const HEX = /^[\da-f]{64}$/i;
const BASE64 = /^[\w+/-]{43}=?$/;
const SALT_BYTES = 16;
/** Stored keys depend on these for ever. */
const SCRYPT_COST = { N: 2 ** 16, r: 8, p: 1, maxmem: 2 ** 27 };
const IDENTITY = ['data-key'];

export interface WrappedKey {
  readonly salt: Buffer;
  readonly sealed: Buffer;
}

/** The key outside the database. It encrypts one thing: the data key, which encrypts the rest. */
export class MasterKey {
  private constructor(readonly text: string) {}

  /** Gives nothing if the text is too short. Space around it, such as a line end, does not count. */
  static parse(text: string): MasterKey | undefined {
    const trimmed = text.trim().normalize('NFC');
    return Array.from(trimmed).length < SHORTEST_PASSPHRASE ? undefined : new MasterKey(trimmed);
  }

  static random(): MasterKey {
    return new MasterKey(randomBytes(KEY_BYTES).toString('hex'));
  }

  wrap(dataKey: Buffer): WrappedKey {
    const salt = randomBytes(SALT_BYTES);
    return { salt, sealed: seal(this.bytes(salt), IDENTITY, dataKey) };
  }

  /** Gives nothing if another master key wrapped it. */
  unwrap({ salt, sealed }: WrappedKey): Buffer | undefined {
    return unseal(this.bytes(salt), IDENTITY, sealed);
  }

  private bytes(salt: Buffer): Buffer {
    if (HEX.test(this.text)) return Buffer.from(this.text, 'hex');
    if (BASE64.test(this.text)) return Buffer.from(this.text, 'base64');
    return scryptSync(this.text, salt, KEY_BYTES, SCRYPT_COST);
  }
}

import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';

export const KEY_BYTES = 32;

const ALGORITHM = 'aes-256-gcm';
/** The first byte of what is stored, so that another layout can follow this one. */
const LAYOUT = Buffer.of(1);
const NONCE_BYTES = 12;
const TAG_BYTES = 16;
const HEAD_BYTES = LAYOUT.length + NONCE_BYTES;

/** What an entry is, such as its kind, namespace and name. It opens under no other identity. */
export type Identity = readonly string[];

/** Gives the layout's number, a random nonce, the cipher text and the tag, in that order. */
export function seal(key: Buffer, identity: Identity, plain: Buffer): Buffer {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(ALGORITHM, key, nonce).setAAD(associatedData(identity));
  return Buffer.concat([LAYOUT, nonce, cipher.update(plain), cipher.final(), cipher.getAuthTag()]);
}

/** Gives nothing if the key or the identity is another, or if any byte was changed. */
export function unseal(key: Buffer, identity: Identity, sealed: Buffer): Buffer | undefined {
  if (sealed.length < HEAD_BYTES + TAG_BYTES || sealed[0] !== LAYOUT[0]) return undefined;

  const nonce = sealed.subarray(LAYOUT.length, HEAD_BYTES);
  const decipher = createDecipheriv(ALGORITHM, key, nonce, { authTagLength: TAG_BYTES });
  decipher.setAAD(associatedData(identity)).setAuthTag(sealed.subarray(-TAG_BYTES));
  const plain = decipher.update(sealed.subarray(HEAD_BYTES, -TAG_BYTES));
  try {
    return Buffer.concat([plain, decipher.final()]);
  } catch {
    return undefined;
  }
}

function associatedData(identity: Identity): Buffer {
  return Buffer.from(JSON.stringify(identity));
}

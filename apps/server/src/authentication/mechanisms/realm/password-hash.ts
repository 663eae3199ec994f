import { createHash, randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

import { Turns } from '../../turns';

/** `$scrypt$log2(N)$r$p$salt$hash`. It has no comma, which would end a realm file's password. */
const HASH = /^\$scrypt\$([1-9]\d?)\$([1-9]\d?)\$([1-9]\d?)\$([\w-]{22})\$([\w-]{43})$/;
const COST: Cost = { rounds: 15, blockSize: 8, passes: 3 };
const SALT_BYTES = 16;
const HASH_BYTES = 32;
const MOST_MEMORY = 256 * 1024 * 1024;

interface Cost {
  /** The logarithm of scrypt's N. */
  readonly rounds: number;
  readonly blockSize: number;
  readonly passes: number;
}

export interface PasswordHash {
  readonly cost: Cost;
  readonly salt: Buffer;
  readonly hash: Buffer;
}

// Hashing shares Node's few threads with files and token checks, which a flood of logins would stall.
const turns = new Turns();

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(SALT_BYTES);
  const hash = await derive(password, salt, COST);
  const encoded = [salt, hash].map((bytes) => bytes.toString('base64url'));
  return ['$scrypt', COST.rounds, COST.blockSize, COST.passes, ...encoded].join('$');
}

export function parsePasswordHash(text: string): PasswordHash | undefined {
  const match = HASH.exec(text);
  if (!match) return undefined;
  const [rounds, blockSize, passes] = match.slice(1, 4).map(Number);
  const [salt, hash] = match.slice(4).map((part) => Buffer.from(part, 'base64url'));
  const isFeasible = rounds < 16 * blockSize && 128 * blockSize * 2 ** rounds <= MOST_MEMORY;
  return isFeasible ? { cost: { rounds, blockSize, passes }, salt, hash } : undefined;
}

/** The time that it takes does not depend on how much of the password is right. */
export async function isPassword(typed: string, stored: string | PasswordHash): Promise<boolean> {
  if (typeof stored === 'string') return timingSafeEqual(digestOf(typed), digestOf(stored));
  return timingSafeEqual(await derive(typed, stored.salt, stored.cost), stored.hash);
}

function digestOf(password: string): Buffer {
  return createHash('sha256').update(password.normalize()).digest();
}

function derive(password: string, salt: Buffer, cost: Cost): Promise<Buffer> {
  const { rounds, blockSize: r, passes: p } = cost;
  const options = { N: 2 ** rounds, r, p, maxmem: 2 * MOST_MEMORY };
  const work = (): Promise<Buffer> =>
    new Promise((resolve, reject) => {
      scrypt(password.normalize(), salt, HASH_BYTES, options, (error, hash) =>
        error ? reject(error) : resolve(hash),
      );
    });
  return turns.take('scrypt', work);
}

import type { Caller } from '../../caller';
import { parsePasswordHash, type PasswordHash } from './password-hash';

/** Jetty's forms, which CDAP's files may have. As plain text, the hash itself would log in. */
const FOREIGN_HASH = /^(?:MD5|OBF|CRYPT):|^\$(?:[156y]|2[abxy]|apr1|argon2\w*)\$|^\{S?SHA\}/;

export interface RealmLine extends Caller {
  /** As it is written: plain, or a hash. */
  readonly password: string;
}

export interface RealmUser extends Caller {
  readonly password: string | PasswordHash;
}

export interface Realm {
  readonly users: ReadonlyMap<string, RealmUser>;
  /** One for each line that lets no one in. None quotes its line, which may hold a password. */
  readonly problems: readonly string[];
}

/** Reads lines of `user: password[,group...]`. Of two for one user, the later counts. */
export function parseRealm(text: string): Realm {
  const users = new Map<string, RealmUser>();
  const problems: string[] = [];
  for (const [index, line] of linesOf(text).entries()) {
    if (isRemark(line)) continue;
    const parts = splitLine(line);
    const user = parts ? userOf(parts) : "is not 'user: password'";
    if (parts) users.delete(parts.name);
    if (typeof user === 'string') problems.push(`Line ${index + 1} of the realm file ${user}.`);
    else users.set(user.name, user);
  }
  return { users, problems };
}

export function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/(?:\r\n?|\n)$/, '').split(/\r\n?|\n/);
}

export function splitLine(line: string): RealmLine | undefined {
  const colon = line.indexOf(':');
  const name = line.slice(0, Math.max(colon, 0)).trim().normalize();
  if (name === '' || isRemark(line)) return undefined;
  const [password, ...groups] = line
    .slice(colon + 1)
    .split(',')
    .map((part) => part.trim());
  return { name, password, groups: [...new Set(groups)].filter((group) => group !== '') };
}

export function joinLine({ name, password, groups }: RealmLine): string {
  return `${name}: ${[password, ...groups].join(',')}`;
}

function isRemark(line: string): boolean {
  return /^\s*(?:#|$)/.test(line);
}

function userOf(line: RealmLine): RealmUser | string {
  // What did not decode would be a password, or a name, that its owner cannot type.
  if (/[\0\ufffd]/.test(joinLine(line))) return 'is not valid UTF-8 text';
  const cure = 'Set one with `drover users password`';
  if (line.password === '') return `has no password. ${cure}`;
  if (FOREIGN_HASH.test(line.password)) return `has another program's form of password. ${cure}`;
  if (!line.password.startsWith('$scrypt$')) return line;
  const password = parsePasswordHash(line.password);
  return password ? { ...line, password } : `has a damaged password hash. ${cure}`;
}

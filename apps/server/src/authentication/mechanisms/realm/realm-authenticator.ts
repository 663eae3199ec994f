import { readFile } from 'node:fs/promises';

import { Logger } from '@nestjs/common';

import { readSettingFile } from '../../../settings/setting-file';
import type { Caller } from '../../caller';
import type { Authenticator, LoginRequest } from '../authenticator';
import { isPassword } from './password-hash';
import { parseRealm, type RealmUser } from './realm-file';

/** Checks passwords against a file. Each login reads it, so a change holds at once. */
export class RealmAuthenticator implements Authenticator {
  private readonly logger = new Logger(RealmAuthenticator.name);
  private text?: string;
  private users: ReadonlyMap<string, RealmUser> = new Map();

  constructor(private readonly file: string) {
    this.take(readSettingFile('DROVER_REALM_FILE', file, '`drover users add NAME` creates it.'));
  }

  async authenticate({ credentials }: LoginRequest): Promise<Caller | null> {
    if (!credentials) return null;
    const users = await this.currentUsers();
    const user = users.get(credentials.name.normalize());
    if (user && (await isPassword(credentials.password, user.password))) return callerOf(user);

    // Every failure costs one hash, or else its speed would tell which names have one.
    const decoy = [...users.values()].find(isHashed);
    if (decoy && !isHashed(user)) await isPassword(credentials.password, decoy.password);
    return null;
  }

  async findUser(name: string): Promise<Caller | null> {
    const user = (await this.currentUsers()).get(name);
    return user ? callerOf(user) : null;
  }

  private async currentUsers(): Promise<ReadonlyMap<string, RealmUser>> {
    this.take(await readFile(this.file, 'utf8'));
    return this.users;
  }

  private take(text: string): void {
    if (text === this.text) return;
    const { users, problems } = parseRealm(text);
    for (const problem of problems) this.logger.warn(problem);
    if (users.size === 0) this.logger.warn('The realm file has no users, so no one can log in.');
    this.text = text;
    this.users = users;
  }
}

function isHashed(user: RealmUser | undefined): boolean {
  return typeof user?.password === 'object';
}

function callerOf({ name, groups }: RealmUser): Caller {
  return { name, groups };
}

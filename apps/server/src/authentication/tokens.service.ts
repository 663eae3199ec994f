import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';

import { Injectable } from '@nestjs/common';
import { jwtVerify, SignJWT } from 'jose';

import { Settings } from '../settings/settings';
import type { Caller } from './caller';

@Injectable()
export class TokensService {
  private readonly key = randomBytes(32);

  constructor(private readonly settings: Settings) {}

  async logIn(authorization = ''): Promise<string | undefined> {
    const sent = Buffer.from(authorization.slice('Basic '.length), 'base64').toString();
    const text = await readFile(String(this.settings.authentication.realmFile), 'utf8');
    for (const line of text.split('\n')) {
      const [credentials, ...groups] = line.replace(': ', ':').split(',');
      if (sent === '' || credentials !== sent) continue;
      const token = new SignJWT({ sub: sent.split(':')[0], groups });
      return token.setProtectedHeader({ alg: 'HS256' }).sign(this.key);
    }
    return undefined;
  }

  async verify(token: string): Promise<Caller | undefined> {
    try {
      const { payload } = await jwtVerify<{ sub: string; groups: string[] }>(token, this.key);
      return { name: payload.sub, groups: payload.groups };
    } catch {
      return undefined;
    }
  }
}

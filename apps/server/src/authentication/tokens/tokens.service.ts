import { randomBytes } from 'node:crypto';

import { lazyModule } from '@drover/values';
import { Injectable, type OnModuleInit } from '@nestjs/common';

import { AccessRefusal } from '../../http/access-refusal';
import { SealedEntries } from '../../secrets/sealed-entries.service';
import { Settings } from '../../settings/settings';
import type { Caller } from '../caller';
import type { AccessTokenDto } from './access-token.dto';
import type { TokenFault, TokenSigner } from './token-signer';

/** A token holds all of its user's groups, and a directory may give hundreds. */
export const LONGEST_TOKEN = 48 * 1024;

const signing = lazyModule<typeof import('./token-signer')>('./token-signer', __filename);

@Injectable()
export class TokensService implements OnModuleInit {
  private signer!: TokenSigner;

  constructor(
    private readonly settings: Settings,
    private readonly entries: SealedEntries,
  ) {}

  async onModuleInit(): Promise<void> {
    if (!this.settings.authentication.isOn) return;
    const secret = await this.entries.getOrCreate('token-signing-key', () => randomBytes(32));
    this.signer = await signing().TokenSigner.with(secret);
  }

  async issue({ name, groups }: Caller, lifeMillis: number): Promise<AccessTokenDto> {
    const issuedAt = Date.now();
    const token = await this.signer.sign({
      name,
      groups,
      issuedAt,
      expiresAt: issuedAt + lifeMillis,
    });
    if (token.length > LONGEST_TOKEN) {
      const problem = `The user is in ${groups.length} groups, which is more than a token can hold.`;
      throw AccessRefusal.invalidRequest(problem);
    }
    return { access_token: token, token_type: 'Bearer', expires_in: Math.floor(lifeMillis / 1000) };
  }

  async verify(token: string): Promise<Caller | TokenFault | 'expired'> {
    const claims = await this.signer.read(token);
    if (typeof claims === 'string') return claims;
    return Date.now() < claims.expiresAt ? { name: claims.name, groups: claims.groups } : 'expired';
  }
}

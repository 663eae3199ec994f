import { randomBytes } from 'node:crypto';

import { lazyModule } from '@drover/values';
import { Injectable } from '@nestjs/common';

import { AccessRefusal } from '../../http/access-refusal';
import { SealedEntries } from '../../secrets/sealed-entries.service';
import type { Caller } from '../caller';
import type { AccessTokenDto } from './access-token.dto';
import { SIGNING_KEY } from './signing-key';
import type { TokenFault, TokenSigner } from './token-signer';

/** A token holds all of its user's groups, and a directory may give hundreds. */
export const LONGEST_TOKEN = 48 * 1024;

const signing = lazyModule<typeof import('./token-signer')>('./token-signer', __filename);

@Injectable()
export class TokensService {
  private latest?: { readonly secret: Buffer; readonly signer: TokenSigner };

  constructor(private readonly entries: SealedEntries) {}

  async issue({ name, groups }: Caller, lifeMillis: number): Promise<AccessTokenDto> {
    const signer = await this.currentSigner();
    const issuedAt = Date.now();
    const token = await signer.sign({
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
    const claims = await (await this.currentSigner()).read(token);
    if (typeof claims === 'string') return claims;
    return Date.now() < claims.expiresAt ? { name: claims.name, groups: claims.groups } : 'expired';
  }

  /** The key is read each time, so that `drover tokens revoke` holds at once on every server. */
  private async currentSigner(): Promise<TokenSigner> {
    const secret = await this.entries.getOrCreate(SIGNING_KEY, () => randomBytes(32));
    if (!this.latest?.secret.equals(secret))
      this.latest = { secret, signer: await signing().TokenSigner.with(secret) };
    return this.latest.signer;
  }
}

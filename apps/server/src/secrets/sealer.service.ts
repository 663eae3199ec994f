import { Injectable, type OnModuleInit } from '@nestjs/common';
import { DataSource } from 'typeorm';

import { Settings } from '../settings/settings';
import { type Identity, seal, unseal } from './keys/cipher';
import { DataKeyStore } from './keys/data-key-store';

/** Encrypts what the database must not hold in the clear. */
@Injectable()
export class Sealer implements OnModuleInit {
  private opening?: Promise<Buffer>;

  constructor(
    private readonly database: DataSource,
    private readonly settings: Settings,
  ) {}

  /** A wrong master key stops the start. */
  async onModuleInit(): Promise<void> {
    await this.dataKey();
  }

  async seal(identity: Identity, plain: Buffer): Promise<Buffer> {
    return seal(await this.dataKey(), identity, plain);
  }

  async unseal(identity: Identity, sealed: Buffer): Promise<Buffer> {
    const plain = unseal(await this.dataKey(), identity, sealed);
    if (plain) return plain;
    throw new Error(`The sealed entry ${identity.join('/')} was altered in the database.`);
  }

  /** Another module may ask as it starts, before this one has. */
  private dataKey(): Promise<Buffer> {
    return (this.opening ??= new DataKeyStore(this.database, this.settings).open());
  }
}

import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

import { SealedEntry } from './sealed-entry.entity';
import { Sealer } from './sealer.service';

/** The server's own secrets. They belong to no namespace, and no route can name them. */
@Injectable()
export class SealedEntries {
  constructor(
    private readonly database: DataSource,
    private readonly sealer: Sealer,
  ) {}

  /** Servers that ask at the same moment all get the same bytes. */
  async getOrCreate(name: string, create: () => Buffer): Promise<Buffer> {
    const identity = ['internal', name];
    const entries = this.database.getRepository(SealedEntry);
    for (;;) {
      const found = await entries.findOneBy({ name });
      if (found) return this.sealer.unseal(identity, found.sealed);
      const sealed = await this.sealer.seal(identity, create());
      await entries.createQueryBuilder().insert().values({ name, sealed }).orIgnore().execute();
    }
  }
}

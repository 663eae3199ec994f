import { Injectable, Logger, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { DataSource, type EntityManager, In } from 'typeorm';

import { StoredBlob } from './blob.entity';

const SWEEP_MILLIS = 30_000;
/** Long enough for any server that uses a blob to have touched it several times. */
const GRACE = '3 minutes';

/**
 * Removes blobs that no workspace has: those that were replaced, and those of uploads that a crash
 * cut short. Each server keeps touching the blobs that it is using, so none goes from under it.
 */
@Injectable()
export class BlobSweeper implements OnModuleInit, OnModuleDestroy {
  private readonly logger = new Logger(BlobSweeper.name);
  private readonly holds = new Set<{ readonly id: string }>();
  private timer: NodeJS.Timeout | undefined;
  private sweeping = Promise.resolve();

  constructor(private readonly database: DataSource) {}

  onModuleInit(): void {
    const sweep = (): void => {
      this.sweeping = this.sweep().catch((error: unknown) => this.logger.warn(error));
    };
    sweep();
    this.timer = setInterval(sweep, SWEEP_MILLIS);
  }

  async onModuleDestroy(): Promise<void> {
    clearInterval(this.timer);
    await this.sweeping;
  }

  /** Keeps a blob from the sweep until the returned function is called. */
  hold(id: string): () => void {
    const hold = { id };
    this.holds.add(hold);
    return () => this.holds.delete(hold);
  }

  async touch(
    ids: readonly string[],
    manager: EntityManager = this.database.manager,
  ): Promise<void> {
    await manager.update(StoredBlob, { id: In(ids) }, { touchedAt: () => 'now()' });
  }

  private async sweep(): Promise<void> {
    if (this.holds.size > 0) await this.touch(Array.from(this.holds, ({ id }) => id));
    await this.database.query(
      `DELETE FROM blobs WHERE touched_at < now() - $1::interval
         AND NOT EXISTS (SELECT FROM workspaces WHERE blob_id = blobs.id)`,
      [GRACE],
    );
  }
}

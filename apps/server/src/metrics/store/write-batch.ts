import type { DataSource, EntityManager } from 'typeorm';

import type { Holder } from '../contexts';
import type { Sample } from './sample';
import { writeSamples } from './write-samples';
import { inWritersTurn } from './writers-turn';

/** Samples that are stored together, or not at all. */
export interface Batch {
  /** The same for all batches of a process. */
  readonly writer: string;
  /** Above that of the writer's earlier batches. */
  readonly number: number;
  readonly samples: readonly Sample[];
}

/** It may be called again for a batch whose commit went unanswered: no batch counts twice. */
export function writeBatch(database: DataSource, batch: Batch): Promise<void> {
  return inWritersTurn(database, async (manager) => {
    const claimed = await manager.query<unknown[]>(
      `INSERT INTO metric_writers AS known (id, last_batch) VALUES ($1, $2)
       ON CONFLICT (id) DO UPDATE SET last_batch = $2, seen_at = now() WHERE known.last_batch < $2
       RETURNING id`,
      [batch.writer, batch.number],
    );
    if (claimed.length === 0) return;

    const holders = batch.samples.map(({ context }) => context.holder);
    const living = await lockHolders(manager, holders);
    const isKept = (holder: Holder): boolean => !holder.createdAt || living.has(idOf(holder));
    await writeSamples(
      manager,
      batch.samples.filter(({ context }) => isKept(context.holder)),
    );
  });
}

/** The ids of those that are still there. It locks them in the order in which deletions do. */
async function lockHolders(manager: EntityManager, holders: Holder[]): Promise<Set<string>> {
  const mortal = holders.filter(({ createdAt }) => createdAt !== undefined);
  if (mortal.length === 0) return new Set();

  const namespaceNames = mortal.map(({ namespace }) => namespace);
  const namespaces = await manager.query<Holder[]>(
    `SELECT name AS namespace, created_at AS "createdAt" FROM namespaces
     WHERE name = ANY($1) ORDER BY name FOR KEY SHARE`,
    [[...new Set(namespaceNames)]],
  );
  const workspaces = await manager.query<Holder[]>(
    `SELECT namespace, id AS workspace, created_at AS "createdAt" FROM workspaces
     WHERE (namespace, id) IN (SELECT * FROM unnest($1::text[], $2::text[]))
     ORDER BY namespace, id FOR KEY SHARE`,
    [namespaceNames, mortal.map(({ workspace }) => workspace)],
  );
  return new Set([...namespaces, ...workspaces].map(idOf));
}

function idOf({ namespace, workspace, createdAt }: Holder): string {
  return JSON.stringify([namespace, workspace, createdAt?.getTime()]);
}

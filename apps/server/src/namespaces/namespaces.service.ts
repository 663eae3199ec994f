import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager, IsNull, Not } from 'typeorm';

import { BlobsService } from '../blobs/blobs.service';
import { ApiError } from '../http/api-error';
import { Workspace } from '../workspaces/workspace.entity';
import { DEFAULT_NAMESPACE, Namespace, SYSTEM_NAMESPACE } from './namespace.entity';

/** A statement takes at most 65,535 parameters. */
const BLOBS_PER_DELETE = 10_000;

@Injectable()
export class NamespacesService {
  constructor(
    private readonly database: DataSource,
    private readonly blobs: BlobsService,
  ) {}

  list(): Promise<Namespace[]> {
    return this.database.manager.find(Namespace, {
      where: { name: Not(SYSTEM_NAMESPACE) },
      order: { name: 'ASC' },
    });
  }

  async get(name: string): Promise<Namespace> {
    const namespace = await this.database.manager.findOneBy(Namespace, { name });
    if (namespace) return namespace;
    throw noSuchNamespace(name);
  }

  /** For a read: an unknown namespace is a 404. */
  async require(name: string): Promise<void> {
    await this.get(name);
  }

  /**
   * For a write: an unknown namespace is created. In a transaction, it cannot be deleted before
   * that ends.
   */
  async ensure(name: string, manager: EntityManager = this.database.manager): Promise<void> {
    for (;;) {
      const found = await manager.query<unknown[]>(
        'SELECT FROM namespaces WHERE name = $1 FOR KEY SHARE',
        [name],
      );
      if (found.length > 0) return;
      await manager
        .createQueryBuilder()
        .insert()
        .into(Namespace)
        .values({ name })
        .orIgnore()
        .execute();
    }
  }

  /** Creates the namespace. One that is there keeps its description, unless another is given. */
  async put(name: string, description?: string): Promise<void> {
    refuseSystem(name);
    if (description === undefined) await this.ensure(name);
    else await this.database.manager.upsert(Namespace, { name, description }, ['name']);
  }

  /** Deletes all that the namespace holds: every table of a namespace's things cascades from it. */
  async remove(name: string): Promise<void> {
    refuseSystem(name);
    await this.database.transaction(async (manager) => {
      const lock = { mode: 'pessimistic_write' } as const;
      const namespace = await manager.findOne(Namespace, { where: { name }, lock });
      if (!namespace && name === DEFAULT_NAMESPACE) return; // Another request has just emptied it.
      if (!namespace) throw noSuchNamespace(name);

      const filled = await manager.find(Workspace, {
        select: { namespace: true, id: true, blobId: true },
        where: { namespace: name, blobId: Not(IsNull()) },
        order: { id: 'ASC' },
        lock,
      });
      await manager.delete(Namespace, { name });
      const blobIds = filled.flatMap(({ blobId }) => blobId ?? []);
      while (blobIds.length > 0)
        await this.blobs.remove(blobIds.splice(-BLOBS_PER_DELETE), manager);
      if (name === DEFAULT_NAMESPACE) await manager.insert(Namespace, namespace);
    });
  }
}

function refuseSystem(name: string): void {
  if (name !== SYSTEM_NAMESPACE) return;
  throw ApiError.badRequest(`The namespace '${name}' is the server's own. Use another name.`);
}

function noSuchNamespace(name: string): ApiError {
  return ApiError.notFound(`There is no namespace '${name}'. Storing anything in it creates it.`);
}

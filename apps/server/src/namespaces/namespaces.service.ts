import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager, IsNull, Not } from 'typeorm';

import type { Caller } from '../authentication/caller';
import { type Authorizable, entity } from '../authorization/authorizable';
import { AuthorizationService } from '../authorization/authorization.service';
import { BlobsService } from '../blobs/blobs.service';
import { insertOrLock } from '../database/insert-or-lock';
import { ApiError } from '../http/api-error';
import { Workspace } from '../workspaces/workspace.entity';
import { DEFAULT_NAMESPACE, Namespace, SYSTEM_NAMESPACE } from './namespace.entity';

/** A statement takes at most 65,535 parameters. */
const BLOBS_PER_DELETE = 10_000;

type RemovalListener = (namespace: string) => Promise<void>;

@Injectable()
export class NamespacesService {
  private readonly removalListeners: RemovalListener[] = [];

  constructor(
    private readonly database: DataSource,
    private readonly blobs: BlobsService,
    private readonly authorization: AuthorizationService,
  ) {}

  /** Those in which the caller holds a privilege. A description is only for those who may read it. */
  async list(caller: Caller | undefined): Promise<Namespace[]> {
    const all = await this.database.manager.find(Namespace, {
      where: { name: Not(SYSTEM_NAMESPACE) },
      order: { name: 'ASC' },
    });
    const entered = await this.authorization.filterEntered(caller, all, entityOf);
    const readable = new Set(await this.authorization.filter(caller, entered, entityOf));
    for (const namespace of entered) if (!readable.has(namespace)) namespace.description = '';
    return entered;
  }

  async get(name: string): Promise<Namespace> {
    const namespace = await this.database.manager.findOneBy(Namespace, { name });
    if (namespace) return namespace;
    throw this.noSuchNamespace(name);
  }

  /** For a read: an unknown namespace is a 404. */
  async require(name: string): Promise<void> {
    await this.get(name);
  }

  /**
   * For a write: an unknown namespace is created while authentication is off, and is otherwise a
   * 404. In a transaction, it cannot be deleted before that ends.
   */
  async ensure(name: string, manager: EntityManager = this.database.manager): Promise<void> {
    for (;;) {
      const found = await manager.query<unknown[]>(
        'SELECT FROM namespaces WHERE name = $1 FOR KEY SHARE',
        [name],
      );
      if (found.length > 0) return;
      if (!this.authorization.isOn)
        await manager
          .createQueryBuilder()
          .insert()
          .into(Namespace)
          .values({ name })
          .orIgnore()
          .execute();
      // `default` is missed while it is being emptied, and is then there again.
      else if (!(await manager.existsBy(Namespace, { name }))) throw this.noSuchNamespace(name);
    }
  }

  /** Creates the namespace. One that is there keeps its description, unless another is given. */
  async put(caller: Caller | undefined, name: string, description?: string): Promise<void> {
    refuseSystem(name);
    await this.database.transaction(async (manager) => {
      if (await insertOrLock(manager, Namespace, { name }, ['name']))
        await this.authorization.admitCreator(caller, entity.namespace(name), manager);
      if (description !== undefined) await manager.update(Namespace, { name }, { description });
    });
  }

  /** For what is kept outside the database. A listener that throws stops the deletion. */
  onRemoval(listener: RemovalListener): void {
    this.removalListeners.push(listener);
  }

  /** Deletes all that the namespace holds: every table of a namespace's things cascades from it. */
  async remove(name: string): Promise<void> {
    refuseSystem(name);
    for (const listener of this.removalListeners) await listener(name);
    await this.database.transaction(async (manager) => {
      const lock = { mode: 'pessimistic_write' } as const;
      const namespace = await manager.findOne(Namespace, { where: { name }, lock });
      if (!namespace && name === DEFAULT_NAMESPACE) return; // Another request has just emptied it.
      if (!namespace) throw this.noSuchNamespace(name);

      const filled = await manager.find(Workspace, {
        select: { namespace: true, id: true, blobId: true },
        where: { namespace: name, blobId: Not(IsNull()) },
        order: { id: 'ASC' },
        lock,
      });
      await manager.delete(Namespace, { name });
      await this.authorization.forget([entityOf(namespace)], manager);
      const blobIds = filled.flatMap(({ blobId }) => blobId ?? []);
      while (blobIds.length > 0)
        await this.blobs.remove(blobIds.splice(-BLOBS_PER_DELETE), manager);
      // With a new time of creation, so that metrics which still wait in a buffer are not its.
      if (name === DEFAULT_NAMESPACE)
        await manager.insert(Namespace, { name, description: namespace.description });
    });
  }

  private noSuchNamespace(name: string): ApiError {
    const cure = this.authorization.isOn
      ? `An administrator creates it with PUT /v3/namespaces/${name}.`
      : 'Storing anything in it creates it.';
    return ApiError.notFound(`There is no namespace '${name}'. ${cure}`);
  }
}

function entityOf({ name }: Namespace): Authorizable {
  return entity.namespace(name);
}

function refuseSystem(name: string): void {
  if (name !== SYSTEM_NAMESPACE) return;
  throw ApiError.badRequest(`The namespace '${name}' is the server's own. Use another name.`);
}

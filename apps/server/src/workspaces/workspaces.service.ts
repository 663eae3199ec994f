import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager, In } from 'typeorm';

import type { Caller } from '../authentication/caller';
import { AuthorizationService } from '../authorization/authorization.service';
import { patternOf } from '../authorization/entity-pattern';
import { BlobSweeper } from '../blobs/blob-sweeper.service';
import { BlobsService } from '../blobs/blobs.service';
import { insertOrLock } from '../database/insert-or-lock';
import { ApiError } from '../http/api-error';
import { WorkspaceMetrics } from '../metrics/sources/workspace-metrics.service';
import { NamespacesService } from '../namespaces/namespaces.service';
import type { SampleSpecDto } from './sample-spec.dto';
import type { Upload } from './upload';
import { type FilledWorkspace, Workspace, type WorkspaceKey } from './workspace.entity';
import { entityOfWorkspace } from './workspace-access';

const KEY_COLUMNS = ['namespace', 'id'];
/** In one order, so that two deletions cannot wait for each other. */
const LOCKED = { order: { id: 'ASC' }, lock: { mode: 'pessimistic_write' } } as const;

export interface WorkspaceData {
  /** Creates the workspace under this name if it is missing. Without one, that is a 404. */
  readonly name?: string;
  /** How the bytes become rows. Parquet is known by its content, and gives typed columns. */
  readonly description: Omit<Upload, 'blob'>;
  readonly bytes: AsyncIterable<Buffer>;
  readonly sampleSpec?: SampleSpecDto;
}

@Injectable()
export class WorkspacesService {
  constructor(
    private readonly database: DataSource,
    private readonly namespaces: NamespacesService,
    private readonly blobs: BlobsService,
    private readonly sweeper: BlobSweeper,
    private readonly authorization: AuthorizationService,
    private readonly metrics: WorkspaceMetrics,
  ) {}

  /** Creates the workspace, or renames it. Its data and directives stay. */
  async describe(
    caller: Caller | undefined,
    key: WorkspaceKey,
    name: string,
    scope: string,
  ): Promise<void> {
    const { namespace, id } = key;
    await this.database.transaction(async (manager) => {
      await this.createIfMissing(caller, key, { name, scope }, manager);
      const stored = await manager.findOneByOrFail(Workspace, { namespace, id });
      if (stored.name === name && stored.scope === scope) return;
      await this.authorization.enforce(caller, 'ADMIN', entityOfWorkspace(key), manager);
      await manager.update(Workspace, { namespace, id }, { name, scope });
    });
  }

  async list(
    caller: Caller | undefined,
    namespace: string,
    scope: string,
  ): Promise<Pick<Workspace, 'id' | 'name'>[]> {
    await this.namespaces.require(namespace);
    const found = await this.database.manager.find(Workspace, {
      select: { namespace: true, id: true, name: true },
      where: { namespace, scope },
      order: { id: 'ASC' },
    });
    const readable = await this.authorization.filter(caller, found, entityOfWorkspace);
    return readable.map(({ id, name }) => ({ id, name }));
  }

  /** Those of every scope, oldest first. */
  async listAll(caller: Caller | undefined, namespace: string): Promise<Workspace[]> {
    await this.namespaces.require(namespace);
    const found = await this.database.manager.find(Workspace, {
      where: { namespace },
      order: { createdAt: 'ASC', id: 'ASC' },
    });
    return this.authorization.filter(caller, found, entityOfWorkspace);
  }

  async get({ namespace, id }: WorkspaceKey): Promise<Workspace> {
    const workspace = await this.database.manager.findOneBy(Workspace, { namespace, id });
    if (workspace) return workspace;
    throw noSuchWorkspace({ namespace, id });
  }

  /** For reading its data, which it counts. */
  async getFilled(key: WorkspaceKey): Promise<FilledWorkspace> {
    const workspace = await this.getFilledUncounted(key);
    this.metrics.countRead(workspace);
    return workspace;
  }

  /** For a pipeline, whose reads are counted with its run. */
  async getFilledUncounted(key: WorkspaceKey): Promise<FilledWorkspace> {
    const workspace = await this.get(key);
    if (isFilled(workspace)) return workspace;
    throw ApiError.badRequest(`The workspace '${key.id}' has no data. Upload a file to it first.`);
  }

  /** By id, or else by name, since an upload's id is not something that a recipe would spell. */
  async findTable(namespace: string, name: string): Promise<FilledWorkspace | undefined> {
    const found = await this.database.manager.find(Workspace, {
      where: [
        { namespace, id: name },
        { namespace, name },
      ],
      order: { createdAt: 'DESC' },
    });
    const filled = found.filter(isFilled);
    return filled.find(({ id }) => id === name) ?? filled.at(0);
  }

  /** Replaces the data once all of it has come. The name and directives of a workspace stay. */
  async store(caller: Caller | undefined, key: WorkspaceKey, data: WorkspaceData): Promise<void> {
    const { namespace, id } = key;
    const { name, description, bytes, sampleSpec = null } = data;
    await this.blobs.store(bytes, async (blob) => {
      // A source may well have no rows, but an empty upload is a mistake.
      if (blob.size === 0 && !sampleSpec)
        throw ApiError.badRequest("The body is empty. Send the file's bytes as the body.");

      const written = await this.database.transaction(async (manager) => {
        if (name !== undefined) await this.createIfMissing(caller, key, { name }, manager);
        const workspace = await manager.findOne(Workspace, {
          where: { namespace, id },
          lock: { mode: 'pessimistic_write' },
        });
        if (!workspace) throw noSuchWorkspace(key);

        // Someone may still be reading the old data, so the sweep takes it later.
        if (workspace.blobId) await this.sweeper.touch([workspace.blobId], manager);
        const upload = { ...description, blob };
        await this.update(key, { blobId: blob.id, upload, sampleSpec }, manager);
        return workspace;
      });
      this.metrics.countWrite(written, blob.size);
    });
  }

  /** Makes a workspace with its data. If the id is taken it changes nothing, and says so. */
  async create(
    caller: Caller | undefined,
    { namespace, id }: WorkspaceKey,
    { name = id, description, bytes, directives }: WorkspaceData & { directives?: string[] },
  ): Promise<boolean> {
    if (await this.database.manager.existsBy(Workspace, { namespace, id })) return false;
    return this.blobs.store(bytes, async (blob) => {
      const made = await this.database.transaction(async (manager) => {
        if (!(await this.createIfMissing(caller, { namespace, id }, { name }, manager))) {
          await this.blobs.remove([blob.id], manager);
          return undefined;
        }
        const content = { blobId: blob.id, upload: { ...description, blob }, directives };
        await this.update({ namespace, id }, content, manager);
        return manager.findOneByOrFail(Workspace, { namespace, id });
      });
      if (made) this.metrics.countWrite(made, blob.size);
      return made !== undefined;
    });
  }

  async update(
    { namespace, id }: WorkspaceKey,
    changes: Partial<Omit<Workspace, keyof WorkspaceKey>>,
    manager: EntityManager = this.database.manager,
  ): Promise<void> {
    await manager.update(Workspace, { namespace, id }, { ...changes, updatedAt: () => 'now()' });
  }

  /** Deletes the workspace and its data, and says whether there was one. */
  async remove({ namespace, id }: WorkspaceKey): Promise<boolean> {
    await this.namespaces.require(namespace);
    return this.database.transaction(async (manager) => {
      const found = await manager.find(Workspace, { where: { namespace, id }, ...LOCKED });
      await this.delete(namespace, found, manager);
      return found.length > 0;
    });
  }

  /** Deletes all of a scope that the caller can see, or none, and returns how many there were. */
  async removeScope(caller: Caller | undefined, namespace: string, scope: string): Promise<number> {
    await this.namespaces.require(namespace);
    return this.database.transaction(async (manager) => {
      const found = await manager.find(Workspace, { where: { namespace, scope }, ...LOCKED });
      const seen = await this.authorization.filter(
        caller,
        found,
        entityOfWorkspace,
        'READ',
        manager,
      );
      const owned = new Set(
        await this.authorization.filter(caller, seen, entityOfWorkspace, 'ADMIN', manager),
      );
      const foreign = seen.find((workspace) => !owned.has(workspace));
      if (foreign)
        throw this.authorization.refusal(caller, 'ADMIN', patternOf(entityOfWorkspace(foreign)));
      await this.delete(namespace, seen, manager);
      return seen.length;
    });
  }

  private async delete(
    namespace: string,
    locked: Workspace[],
    manager: EntityManager,
  ): Promise<void> {
    await manager.delete(Workspace, { namespace, id: In(locked.map(({ id }) => id)) });
    await this.authorization.forget(locked.map(entityOfWorkspace), manager);
    await this.blobs.remove(
      locked.flatMap(({ blobId }) => blobId ?? []),
      manager,
    );
  }

  /** Says whether it did. Either way, the row is then locked. */
  private async createIfMissing(
    caller: Caller | undefined,
    { namespace, id }: WorkspaceKey,
    labels: { name: string; scope?: string },
    manager: EntityManager,
  ): Promise<boolean> {
    await this.namespaces.ensure(namespace, manager);
    const isNew = await insertOrLock(manager, Workspace, { namespace, id, ...labels }, KEY_COLUMNS);
    if (isNew)
      await this.authorization.admitCreator(caller, entityOfWorkspace({ namespace, id }), manager);
    return isNew;
  }
}

export function noSuchWorkspace({ namespace, id }: WorkspaceKey): ApiError {
  return ApiError.notFound(
    `There is no workspace '${id}' in namespace '${namespace}'. Upload a file to create it.`,
  );
}

function isFilled(workspace: Workspace): workspace is FilledWorkspace {
  return workspace.upload !== null;
}

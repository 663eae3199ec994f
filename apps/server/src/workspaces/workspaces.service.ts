import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager, type FindOptionsWhere, In } from 'typeorm';

import { BlobSweeper } from '../blobs/blob-sweeper.service';
import { BlobsService } from '../blobs/blobs.service';
import { ApiError } from '../http/api-error';
import { NamespacesService } from '../namespaces/namespaces.service';
import type { SampleSpecDto } from './sample-spec.dto';
import type { Upload } from './upload';
import { type FilledWorkspace, Workspace, type WorkspaceKey } from './workspace.entity';

const KEY_COLUMNS = ['namespace', 'id'];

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
  ) {}

  /** Creates the workspace, or renames it. Its data and directives stay. */
  async describe({ namespace, id }: WorkspaceKey, name: string, scope: string): Promise<void> {
    await this.database.transaction(async (manager) => {
      await this.namespaces.ensure(namespace, manager);
      await manager.upsert(Workspace, { namespace, id, name, scope }, KEY_COLUMNS);
    });
  }

  async list(namespace: string, scope: string): Promise<Pick<Workspace, 'id' | 'name'>[]> {
    await this.namespaces.require(namespace);
    const found = await this.database.manager.find(Workspace, {
      select: { id: true, name: true },
      where: { namespace, scope },
      order: { id: 'ASC' },
    });
    return found.map(({ id, name }) => ({ id, name }));
  }

  /** Those of every scope, oldest first. */
  async listAll(namespace: string): Promise<Workspace[]> {
    await this.namespaces.require(namespace);
    return this.database.manager.find(Workspace, {
      where: { namespace },
      order: { createdAt: 'ASC', id: 'ASC' },
    });
  }

  async get({ namespace, id }: WorkspaceKey): Promise<Workspace> {
    const workspace = await this.database.manager.findOneBy(Workspace, { namespace, id });
    if (workspace) return workspace;
    throw noSuchWorkspace({ namespace, id });
  }

  async getFilled(key: WorkspaceKey): Promise<FilledWorkspace> {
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
  async store(key: WorkspaceKey, data: WorkspaceData): Promise<void> {
    const { namespace, id } = key;
    const { name, description, bytes, sampleSpec = null } = data;
    await this.blobs.store(bytes, async (blob) => {
      // A source may well have no rows, but an empty upload is a mistake.
      if (blob.size === 0 && !sampleSpec)
        throw ApiError.badRequest("The body is empty. Send the file's bytes as the body.");

      await this.database.transaction(async (manager) => {
        if (name !== undefined) await this.createIfMissing(key, name, manager);
        const workspace = await manager.findOne(Workspace, {
          where: { namespace, id },
          lock: { mode: 'pessimistic_write' },
        });
        if (!workspace) throw noSuchWorkspace(key);

        // Someone may still be reading the old data, so the sweep takes it later.
        if (workspace.blobId) await this.sweeper.touch([workspace.blobId], manager);
        const upload = { ...description, blob };
        await this.update(key, { blobId: blob.id, upload, sampleSpec }, manager);
      });
    });
  }

  async update(
    { namespace, id }: WorkspaceKey,
    changes: Partial<Omit<Workspace, keyof WorkspaceKey>>,
    manager: EntityManager = this.database.manager,
  ): Promise<void> {
    await manager.update(Workspace, { namespace, id }, { ...changes, updatedAt: () => 'now()' });
  }

  /** Deletes the workspaces and their data, and returns how many there were. */
  async remove(
    namespace: string,
    which: Pick<Workspace, 'id'> | Pick<Workspace, 'scope'>,
  ): Promise<number> {
    await this.namespaces.require(namespace);
    const where: FindOptionsWhere<Workspace> = { namespace, ...which };
    return this.database.transaction(async (manager) => {
      const found = await manager.find(Workspace, {
        where,
        order: { id: 'ASC' },
        lock: { mode: 'pessimistic_write' },
      });
      await manager.delete(Workspace, { namespace, id: In(found.map(({ id }) => id)) });
      await this.blobs.remove(
        found.flatMap(({ blobId }) => blobId ?? []),
        manager,
      );
      return found.length;
    });
  }

  private async createIfMissing(
    { namespace, id }: WorkspaceKey,
    name: string,
    manager: EntityManager,
  ): Promise<void> {
    await this.namespaces.ensure(namespace, manager);
    // Doing nothing on a conflict would not lock the row against a delete.
    await manager
      .createQueryBuilder()
      .insert()
      .into(Workspace)
      .values({ namespace, id, name })
      .orUpdate(['id'], KEY_COLUMNS)
      .execute();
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

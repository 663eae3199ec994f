import { DATA_PIPELINE } from '@drover/pipeline';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

import { insertOrLock } from '../../database/insert-or-lock';
import { ApiError } from '../../http/api-error';
import { NamespacesService } from '../../namespaces/namespaces.service';
import type { DraftPath, DraftsQuery, SaveDraftDto } from './draft.dto';
import { Draft } from './draft.entity';

const KEY_COLUMNS = ['namespace', 'id'];
const SORT_KEYS = {
  name: ({ content }: Draft) => content.name,
  id: ({ id }: Draft) => id,
  createdtimemillis: ({ createdAt }: Draft) => createdAt.getTime(),
  updatedtimemillis: ({ updatedAt }: Draft) => updatedAt.getTime(),
};

@Injectable()
export class DraftsService {
  constructor(
    private readonly database: DataSource,
    private readonly namespaces: NamespacesService,
  ) {}

  async list(namespace: string, query: DraftsQuery): Promise<Draft[]> {
    const { includeConfig: config = false, sortBy = 'name', sortOrder, filter = '' } = query;
    await this.namespaces.require(namespace);
    const all = await this.database.manager.find(Draft, {
      select: {
        namespace: true,
        id: true,
        content: true,
        config,
        createdAt: true,
        updatedAt: true,
      },
      where: { namespace },
      order: { id: 'ASC' },
    });

    const rank = SORT_KEYS[sortBy];
    const drafts = all
      .filter(({ content }) => content.name.toLowerCase().startsWith(filter.toLowerCase()))
      .sort((one, other) => Number(rank(one) > rank(other)) - Number(rank(one) < rank(other)));
    return sortOrder === 'desc' ? drafts.reverse() : drafts;
  }

  async get(path: DraftPath): Promise<Draft> {
    const draft = await this.database.manager.findOneBy(Draft, keyOf(path));
    if (draft) return draft;
    throw noSuchDraft(path);
  }

  async save(path: DraftPath, request: SaveDraftDto): Promise<void> {
    await this.database.transaction(async (manager) => {
      await this.namespaces.ensure(path.namespace, manager);
      const draft = { ...draftOf(path, request), updatedAt: () => 'now()' };
      await manager.upsert(Draft, draft, KEY_COLUMNS);
    });
  }

  /** Says whether it did: a draft that is there stays as it is. */
  create(path: DraftPath, request: SaveDraftDto): Promise<boolean> {
    return this.database.transaction(async (manager) => {
      await this.namespaces.ensure(path.namespace, manager);
      return insertOrLock(manager, Draft, draftOf(path, request), KEY_COLUMNS);
    });
  }

  async remove(path: DraftPath): Promise<void> {
    const { affected } = await this.database.manager.delete(Draft, keyOf(path));
    if (affected === 0) throw noSuchDraft(path);
  }
}

function draftOf(path: DraftPath, request: SaveDraftDto): Omit<Draft, 'createdAt' | 'updatedAt'> {
  const { name, version, scope } = request.artifact ?? DATA_PIPELINE;
  const content = {
    name: request.name ?? '',
    description: request.description ?? '',
    artifact: { name: name ?? undefined, version: version ?? undefined, scope: scope ?? undefined },
  };
  return { ...keyOf(path), content, config: request.config ?? null };
}

function keyOf({ namespace, draft }: DraftPath): Pick<Draft, 'namespace' | 'id'> {
  return { namespace, id: draft };
}

function noSuchDraft({ namespace, draft }: DraftPath): ApiError {
  return ApiError.notFound(`There is no draft '${draft}' in namespace '${namespace}'.`);
}

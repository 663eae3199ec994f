import { isDeepStrictEqual } from 'node:util';

import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager, type FindOneOptions } from 'typeorm';

import type { Caller } from '../authentication/caller';
import { entity } from '../authorization/authorizable';
import { AuthorizationService } from '../authorization/authorization.service';
import { insertOrLock } from '../database/insert-or-lock';
import { ApiError } from '../http/api-error';
import { NamespacesService } from '../namespaces/namespaces.service';
import { Schema, type SchemaKey, SchemaVersion } from './schema.entity';

@Injectable()
export class SchemasService {
  constructor(
    private readonly database: DataSource,
    private readonly namespaces: NamespacesService,
    private readonly authorization: AuthorizationService,
  ) {}

  /** An existing id keeps its versions. */
  async describe(caller: Caller | undefined, schema: Omit<Schema, 'lastVersion'>): Promise<void> {
    const { namespace, id, ...labels } = schema;
    const target = entity.schema(namespace, id);
    await this.database.transaction(async (manager) => {
      await this.namespaces.ensure(namespace, manager);
      if (await insertOrLock(manager, Schema, schema, ['namespace', 'id']))
        return this.authorization.admitCreator(caller, target, manager);

      const { name, description, type } = await this.get(schema, manager);
      if (isDeepStrictEqual(labels, { name, description, type })) return;
      await this.authorization.enforce(caller, 'ADMIN', target, manager);
      await manager.update(Schema, { namespace, id }, labels);
    });
  }

  async get(
    { namespace, id }: SchemaKey,
    manager: EntityManager = this.database.manager,
    lock?: FindOneOptions['lock'],
  ): Promise<Schema> {
    const schema = await manager.findOne(Schema, { where: { namespace, id }, lock });
    if (schema) return schema;
    throw ApiError.notFound(`There is no schema '${id}' in namespace '${namespace}'.`);
  }

  addVersion(key: SchemaKey, specification: Buffer): Promise<number> {
    return this.database.transaction(async (manager) => {
      const { namespace, id, lastVersion } = await this.get(key, manager, {
        mode: 'pessimistic_write',
      });
      const version = lastVersion + 1;
      await manager.update(Schema, { namespace, id }, { lastVersion: version });
      await manager.insert(SchemaVersion, { namespace, schemaId: id, version, specification });
      return version;
    });
  }

  async versionsOf({ namespace, id }: Schema): Promise<number[]> {
    const found = await this.database.manager.find(SchemaVersion, {
      select: { version: true },
      where: { namespace, schemaId: id },
      order: { version: 'ASC' },
    });
    return found.map(({ version }) => version);
  }

  /** The latest that is left by default, or null if there is none. */
  async findVersion({ namespace, id }: Schema, version?: number): Promise<SchemaVersion | null> {
    const found = await this.database.manager.findOne(SchemaVersion, {
      where: { namespace, schemaId: id, ...(version === undefined ? {} : { version }) },
      order: { version: 'DESC' },
    });
    if (found || version === undefined) return found;
    throw ApiError.notFound(`The schema '${id}' has no version ${version}.`);
  }

  async removeVersion({ namespace, id }: Schema, version: number): Promise<void> {
    await this.database.manager.delete(SchemaVersion, { namespace, schemaId: id, version });
  }

  async remove({ namespace, id }: Schema): Promise<void> {
    await this.database.transaction(async (manager) => {
      await manager.delete(Schema, { namespace, id });
      await this.authorization.forget([entity.schema(namespace, id)], manager);
    });
  }
}

import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager, type FindOneOptions } from 'typeorm';

import { ApiError } from '../http/api-error';
import { NamespacesService } from '../namespaces/namespaces.service';
import { Schema, type SchemaKey, SchemaVersion } from './schema.entity';

@Injectable()
export class SchemasService {
  constructor(
    private readonly database: DataSource,
    private readonly namespaces: NamespacesService,
  ) {}

  /** An existing id keeps its versions. */
  async describe(schema: Omit<Schema, 'lastVersion'>): Promise<void> {
    await this.database.transaction(async (manager) => {
      await this.namespaces.ensure(schema.namespace, manager);
      await manager.upsert(Schema, schema, ['namespace', 'id']);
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
    await this.database.manager.delete(Schema, { namespace, id });
  }
}

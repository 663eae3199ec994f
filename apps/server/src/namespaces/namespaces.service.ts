import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';

import { ApiError } from '../http/api-error';
import { Namespace } from './namespace.entity';

@Injectable()
export class NamespacesService {
  constructor(private readonly database: DataSource) {}

  /** For a read: an unknown namespace is a 404. */
  async require(name: string): Promise<void> {
    if (await this.database.manager.existsBy(Namespace, { name })) return;
    throw ApiError.notFound(`There is no namespace '${name}'. Storing anything in it creates it.`);
  }

  /** For a write: an unknown namespace is created. */
  async ensure(name: string, manager: EntityManager = this.database.manager): Promise<void> {
    await manager
      .createQueryBuilder()
      .insert()
      .into(Namespace)
      .values({ name })
      .orIgnore()
      .execute();
  }
}

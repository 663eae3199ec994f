import { HttpStatus, Injectable } from '@nestjs/common';
import { DataSource, type EntityManager, In, IsNull } from 'typeorm';

import type { Caller } from '../../authentication/caller';
import { type Authorizable, entity } from '../../authorization/authorizable';
import { AuthorizationService } from '../../authorization/authorization.service';
import { ApiError } from '../../http/api-error';
import { NamespacesService } from '../../namespaces/namespaces.service';
import { splitList } from '../../settings/setting-fields';
import type { ApplicationPath } from '../paths';
import { Run } from '../runs/run.entity';
import type { ApplicationsQuery } from './application.dto';
import { Application } from './application.entity';
import { findApplication } from './find-application';

@Injectable()
export class ApplicationsService {
  constructor(
    private readonly database: DataSource,
    private readonly namespaces: NamespacesService,
    private readonly authorization: AuthorizationService,
  ) {}

  get(path: ApplicationPath): Promise<Application> {
    return findApplication(this.database.manager, path);
  }

  exists({ namespace, application: name }: ApplicationPath): Promise<boolean> {
    return this.database.manager.existsBy(Application, { namespace, name });
  }

  /** Those that the caller may read, by name. */
  async list(
    caller: Caller | undefined,
    namespace: string,
    { artifactName = '', artifactVersion = '' }: ApplicationsQuery,
  ): Promise<Application[]> {
    await this.namespaces.require(namespace);
    const all = await this.database.manager.find(Application, {
      where: { namespace },
      order: { name: 'ASC' },
    });
    const names = splitList(artifactName, ',');
    const wanted = all.filter(
      ({ definition: { artifact } }) =>
        (names.length === 0 || names.includes(artifact.name)) &&
        (artifactVersion === '' || artifactVersion === artifact.version),
    );
    return this.authorization.filter(caller, wanted, entityOf);
  }

  remove(path: ApplicationPath): Promise<void> {
    return this.database.transaction(async (manager) => {
      const application = await findApplication(manager, path, 'locked');
      await this.removeLocked(path.namespace, [application], manager);
    });
  }

  /** All or none: the caller needs ADMIN on each, and none may be running. */
  async removeAll(caller: Caller | undefined, namespace: string): Promise<void> {
    await this.namespaces.require(namespace);
    await this.database.transaction(async (manager) => {
      const all = await manager.find(Application, {
        where: { namespace },
        order: { name: 'ASC' },
        lock: { mode: 'pessimistic_write' },
      });
      const own = await this.authorization.filter(caller, all, entityOf, 'ADMIN', manager);
      // The refusal names the namespace, since the caller may not know of the other pipelines.
      if (own.length < all.length)
        await this.authorization.enforce(caller, 'ADMIN', entity.namespace(namespace), manager);
      await this.removeLocked(namespace, all, manager);
    });
  }

  /** Their schedules, runs, logs and preferences go with them. */
  private async removeLocked(
    namespace: string,
    applications: readonly Application[],
    manager: EntityManager,
  ): Promise<void> {
    const names = In(applications.map(({ name }) => name));
    const active = await manager.findOne(Run, {
      select: { id: true, application: true },
      where: { namespace, application: names, endedAt: IsNull() },
    });
    if (active) {
      const message = `The pipeline '${active.application}' is running. Stop it, or wait for it to end.`;
      throw new ApiError(HttpStatus.CONFLICT, message);
    }
    await manager.delete(Application, { namespace, name: names });
    await this.authorization.forget(applications.map(entityOf), manager);
  }
}

function entityOf({ namespace, name }: Application): Authorizable {
  return entity.application(namespace, name);
}

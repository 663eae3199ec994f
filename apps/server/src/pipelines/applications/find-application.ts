import type { EntityManager } from 'typeorm';

import { ApiError } from '../../http/api-error';
import type { ApplicationPath } from '../paths';
import { Application } from './application.entity';

export async function findApplication(
  manager: EntityManager,
  { namespace, application: name }: ApplicationPath,
  locked?: 'locked',
): Promise<Application> {
  const lock = locked && ({ mode: 'pessimistic_write' } as const);
  const application = await manager.findOne(Application, { where: { namespace, name }, lock });
  if (application) return application;
  throw ApiError.notFound(`There is no pipeline '${name}' in namespace '${namespace}'.`);
}

export function pathOf({ namespace, name }: Application): ApplicationPath {
  return { namespace, application: name };
}

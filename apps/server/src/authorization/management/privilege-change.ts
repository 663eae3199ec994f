import { ApiError } from '../../http/api-error';
import type { Action } from '../authorizable';
import type { EntityPattern } from '../entity-pattern';
import { EntityReader } from '../read-entity';
import type { PrivilegeChangeDto } from './management.dto';

/** Each of CDAP's later permissions, with the action that allows the same. */
const ACTIONS_OF_PERMISSIONS = new Map<unknown, Action>([
  ['GET', 'READ'],
  ['LIST', 'READ'],
  ['CREATE', 'WRITE'],
  ['UPDATE', 'WRITE'],
  ['DELETE', 'ADMIN'],
  ['EXECUTE', 'EXECUTE'],
]);

/** It takes the body as it was sent too, so that the entity that is checked is the one that is used. */
export function entityOfChange(body: unknown, instanceName: string): EntityPattern {
  const { authorizable = null, entity = null } = (body ?? {}) as PrivilegeChangeDto;
  if (authorizable !== null || entity === null)
    return new EntityReader('authorizable', instanceName).pattern(authorizable);
  const reader = new EntityReader('entity', instanceName);
  return typeof entity === 'string' ? reader.pattern(entity) : reader.id(entity);
}

/** Undefined if the request has neither `actions` nor `permissions`. */
export function actionsOfChange({
  actions,
  permissions,
}: PrivilegeChangeDto): Action[] | undefined {
  if (!actions && !permissions) return undefined;
  return [...new Set([...(actions ?? []), ...(permissions ?? []).map(actionOfPermission)])];
}

function actionOfPermission(permission: unknown): Action {
  const action = ACTIONS_OF_PERMISSIONS.get((permission as { name?: unknown } | null)?.name);
  if (action) return action;
  const names = [...ACTIONS_OF_PERMISSIONS.keys()].join(', ');
  throw ApiError.badFields([
    { field: 'permissions', message: `must each have a name of ${names}` },
  ]);
}

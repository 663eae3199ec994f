import { HttpStatus, Inject, Injectable } from '@nestjs/common';

import { ApiError } from '../../http/api-error';
import type { Action } from '../authorizable';
import { AUTHORIZER, type Authorizer, type Principal, type Privilege } from '../authorizer';
import type { EntityPattern } from '../entity-pattern';

/** Changes and lists privileges and roles, as far as the authorizer keeps them. */
@Injectable()
export class ManagementService {
  constructor(@Inject(AUTHORIZER) private readonly authorizer: Authorizer) {}

  async grant(entity: EntityPattern, principal: Principal, actions: readonly Action[]): Promise<void> {
    if (!(await this.able('grant').grant(entity, principal, actions))) throw noSuchRole(principal.name);
  }

  revoke(entity: EntityPattern, principal?: Principal, actions?: readonly Action[]): Promise<void> {
    return this.able('revoke').revoke(entity, principal, actions);
  }

  listPrivileges(principal: Principal): Promise<Privilege[]> {
    return this.able('listPrivileges').listPrivileges(principal);
  }

  async createRole(role: string): Promise<void> {
    if (await this.able('createRole').createRole(role)) return;
    throw new ApiError(HttpStatus.CONFLICT, `There is already a role '${role}'.`);
  }

  async dropRole(role: string): Promise<void> {
    if (!(await this.able('dropRole').dropRole(role))) throw noSuchRole(role);
  }

  async addRole(role: string, principal: Principal): Promise<void> {
    refuseRole(principal);
    if (!(await this.able('addRoleToPrincipal').addRoleToPrincipal(role, principal)))
      throw noSuchRole(role);
  }

  async removeRole(role: string, principal: Principal): Promise<void> {
    refuseRole(principal);
    if (!(await this.able('removeRoleFromPrincipal').removeRoleFromPrincipal(role, principal)))
      throw noSuchRole(role);
  }

  listRoles(principal: Principal): Promise<string[]> {
    return this.able('listRoles').listRoles(principal);
  }

  listAllRoles(): Promise<string[]> {
    return this.able('listAllRoles').listAllRoles();
  }

  private able<Method extends keyof Authorizer>(method: Method): Required<Pick<Authorizer, Method>> {
    if (method in this.authorizer) return this.authorizer as Required<Authorizer>;
    throw new ApiError(
      HttpStatus.NOT_IMPLEMENTED,
      `The authorizer in use has no operation ${method}. Manage roles and privileges where it keeps them.`,
    );
  }
}

function refuseRole({ type }: Principal): void {
  if (type !== 'ROLE') return;
  throw ApiError.badFields([{ field: 'type', message: 'must be user or group, as a role has no roles' }]);
}

function noSuchRole(role: string): ApiError {
  return ApiError.notFound(`There is no role '${role}'. Create it with \`drover roles create\`.`);
}

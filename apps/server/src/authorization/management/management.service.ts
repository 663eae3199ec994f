import { HttpStatus, Inject, Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

import type { Caller } from '../../authentication/caller';
import { ApiError } from '../../http/api-error';
import type { Action } from '../authorizable';
import { AuthorizationService } from '../authorization.service';
import { AUTHORIZER, type Authorizer, type Principal, type Privilege } from '../authorizer';
import type { EntityPattern } from '../entity-pattern';
import { lockToGive } from '../grants-lock';

/** Changes and lists privileges and roles, as far as the authorizer keeps them. */
@Injectable()
export class ManagementService {
  constructor(
    @Inject(AUTHORIZER) private readonly authorizer: Authorizer,
    private readonly authorization: AuthorizationService,
    private readonly database: DataSource,
  ) {}

  async grant(
    giver: Caller | undefined,
    entity: EntityPattern,
    principal: Principal,
    actions: readonly Action[],
  ): Promise<void> {
    const authorizer = this.able('grant');
    await this.database.transaction(async (manager) => {
      await lockToGive(manager);
      await this.authorization.enforceAdminOnAll(giver, entity, manager);
      if (!(await authorizer.grant(entity, principal, actions, manager)))
        throw noSuchRole(principal.name);
    });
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

  private able<Method extends keyof Authorizer>(
    method: Method,
  ): Pick<Required<Authorizer>, Method> {
    if (method in this.authorizer) return this.authorizer as Required<Authorizer>;
    throw new ApiError(
      HttpStatus.NOT_IMPLEMENTED,
      `The authorizer in use has no operation ${method}. Manage roles and privileges where it keeps them.`,
    );
  }
}

function refuseRole({ type }: Principal): void {
  if (type !== 'ROLE') return;
  throw ApiError.badFields([
    { field: 'type', message: 'must be user or group, as a role has no roles' },
  ]);
}

function noSuchRole(role: string): ApiError {
  return ApiError.notFound(`There is no role '${role}'. Create it with \`drover roles create\`.`);
}

import { Controller, Delete, Get, Param, Put } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';

import { Needs, NeedsRule, theInstance } from '../needs';
import {
  MANAGEMENT,
  MembershipPath,
  principalOf,
  PrincipalPath,
  RoleDto,
  RolePath,
} from './management.dto';
import { ManagementService } from './management.service';
import { SELF_OR_ADMINISTRATOR } from './management-access';
import { ManagementOperation } from './management-operation';

const DONE = { description: 'It is done. The body is empty.' };
const ROLES = { type: RoleDto, isArray: true, description: 'The roles, by name.' };

@ApiTags('authorization')
@Controller(MANAGEMENT)
export class RolesController {
  constructor(private readonly management: ManagementService) {}

  @Get('roles')
  @Needs('ADMIN', theInstance)
  @ManagementOperation('listAllRoles', 'Lists every role.')
  @ApiOkResponse(ROLES)
  async listAll(): Promise<RoleDto[]> {
    return (await this.management.listAllRoles()).map((name) => ({ name }));
  }

  @Put('roles/:role')
  @Needs('ADMIN', theInstance)
  @ManagementOperation('createRole', 'Creates a role.', [409])
  @ApiOkResponse(DONE)
  create(@Param() { role }: RolePath): Promise<void> {
    return this.management.createRole(role);
  }

  @Delete('roles/:role')
  @Needs('ADMIN', theInstance)
  @ManagementOperation('dropRole', 'Deletes a role and what was granted to it.', [404])
  @ApiOkResponse(DONE)
  drop(@Param() { role }: RolePath): Promise<void> {
    return this.management.dropRole(role);
  }

  @Get(':type/:name/roles')
  @NeedsRule(SELF_OR_ADMINISTRATOR)
  @ManagementOperation('listRoles', 'Lists the roles that a user or group was given.')
  @ApiOkResponse(ROLES)
  async list(@Param() path: PrincipalPath): Promise<RoleDto[]> {
    return (await this.management.listRoles(principalOf(path))).map((name) => ({ name }));
  }

  @Put(':type/:name/roles/:role')
  @Needs('ADMIN', theInstance)
  @ManagementOperation('addRoleToPrincipal', 'Gives a role to a user or group.', [404])
  @ApiOkResponse(DONE)
  add(@Param() path: MembershipPath): Promise<void> {
    return this.management.addRole(path.role, principalOf(path));
  }

  @Delete(':type/:name/roles/:role')
  @Needs('ADMIN', theInstance)
  @ManagementOperation('removeRoleFromPrincipal', 'Takes a role from a user or group.', [404])
  @ApiOkResponse(DONE)
  remove(@Param() path: MembershipPath): Promise<void> {
    return this.management.removeRole(path.role, principalOf(path));
  }
}

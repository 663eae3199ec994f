import { Body, Controller, Get, Param, Post, Req } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';

import { ApiError } from '../../http/api-error';
import { Settings } from '../../settings/settings';
import type { Action } from '../authorizable';
import type { Principal } from '../authorizer';
import type { EntityPattern } from '../entity-pattern';
import { textOf } from '../entity-text';
import { NeedsRule } from '../needs';
import {
  MANAGEMENT,
  principalOf,
  PrincipalPath,
  PrivilegeChangeDto,
  PrivilegeDto,
  privilegeDtoOf,
} from './management.dto';
import { ManagementService } from './management.service';
import { ADMIN_ON_NAMED_ENTITY, SELF_OR_ADMINISTRATOR } from './management-access';
import { ManagementOperation } from './management-operation';
import { actionsOfChange, entityOfChange } from './privilege-change';

interface Change {
  readonly entity: EntityPattern;
  readonly principal?: Principal;
  readonly actions?: Action[];
}

@ApiTags('authorization')
@Controller(MANAGEMENT)
export class PrivilegesController {
  private readonly instanceName: string;

  constructor(
    private readonly management: ManagementService,
    settings: Settings,
  ) {
    this.instanceName = settings.authorization.instanceName;
  }

  @Post('privileges/grant')
  @NeedsRule(ADMIN_ON_NAMED_ENTITY)
  @ManagementOperation(
    'grant',
    'Grants actions on an entity, which need not exist yet.',
    [400, 404],
  )
  @ApiOkResponse({ description: 'They hold from now on. The body is empty.' })
  async grant(@Body() body: PrivilegeChangeDto, @Req() request: FastifyRequest): Promise<void> {
    const { entity, principal, actions = [] } = this.read(body, request);
    if (!principal)
      throw ApiError.badFields([{ field: 'principal', message: 'must be an object' }]);
    if (actions.length === 0)
      throw ApiError.badFields([{ field: 'actions', message: 'must list at least one action' }]);
    await this.management.grant(request.caller, entity, principal, actions);
  }

  @Post('privileges/revoke')
  @NeedsRule(ADMIN_ON_NAMED_ENTITY)
  @ManagementOperation(
    'revoke',
    'Revokes what was granted on exactly this entity or pattern.',
    [400],
  )
  @ApiOkResponse({ description: 'They are gone, on every server. The body is empty.' })
  async revoke(@Body() body: PrivilegeChangeDto, @Req() request: FastifyRequest): Promise<void> {
    const { entity, principal, actions } = this.read(body, request);
    await this.management.revoke(entity, principal, actions);
  }

  @Get(':type/:name/privileges')
  @NeedsRule(SELF_OR_ADMINISTRATOR)
  @ManagementOperation('listPrivileges', 'Lists what was granted to a principal and to its roles.')
  @ApiOkResponse({ type: [PrivilegeDto], description: 'One for each entity and action.' })
  async list(@Param() path: PrincipalPath): Promise<PrivilegeDto[]> {
    const privileges = await this.management.listPrivileges(principalOf(path));
    return privileges.map((privilege) => privilegeDtoOf(privilege, this.instanceName));
  }

  private read(body: PrivilegeChangeDto, request: FastifyRequest): Change {
    const entity = entityOfChange(request.body, this.instanceName);
    const details = { principal: body.principal ?? undefined, actions: actionsOfChange(body) };
    request.auditedChange = { entity: textOf(entity, this.instanceName), details };
    return { entity, ...details };
  }
}

import { Controller, Get, Query } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';

import type { Caller } from '../authentication/caller';
import { TextField } from '../http/fields';
import { Operation } from '../http/operation';
import { Settings } from '../settings/settings';
import { type Action, ACTIONS, type Authorizable, entity } from './authorizable';
import { AuthorizationService } from './authorization.service';
import { type AccessRule, NeedsRule, TheCaller, unlessRefused } from './needs';
import { EntityReader } from './read-entity';

class OwnActionsQuery {
  @TextField({
    description: 'The text form, without wildcards. It need not exist.',
    default: 'instance',
    example: 'dataset:default.body',
  })
  readonly entity?: string;
}

/** The answer tells callers only of themselves, but a 400 is for those who hold something. */
const ANYONE_WITH_A_VALID_QUESTION: AccessRule = {
  async check({ caller, request, authorization, instanceName }) {
    const text = (request.query as { entity?: unknown }).entity ?? 'instance';
    if (typeof text === 'string' && unlessRefused(() => readEntity(text, instanceName))) return;
    await authorization.enforceAnyIn(caller, entity.instance());
  },
};

@ApiTags('authorization')
@Controller('api/me/actions')
export class OwnActionsController {
  constructor(
    private readonly authorization: AuthorizationService,
    private readonly settings: Settings,
  ) {}

  @Get()
  @NeedsRule(ANYONE_WITH_A_VALID_QUESTION)
  @Operation('listOwnActions', 'Says what the caller may do with an entity.', [400])
  @ApiOkResponse({
    description:
      'The actions, from every grant that reaches it. All four while authentication is off.',
    schema: { type: 'array', items: { type: 'string', enum: [...ACTIONS] }, example: ['READ'] },
  })
  async list(
    @Query() query: OwnActionsQuery,
    @TheCaller() caller: Caller | undefined,
  ): Promise<Action[]> {
    const target = readEntity(query.entity ?? 'instance', this.settings.authorization.instanceName);
    const allowed = await Promise.all(
      ACTIONS.map((action) => this.authorization.allows(caller, action, target)),
    );
    return ACTIONS.filter((_action, index) => allowed[index]);
  }
}

function readEntity(text: string, instanceName: string): Authorizable {
  return new EntityReader('entity', instanceName).literal(text);
}

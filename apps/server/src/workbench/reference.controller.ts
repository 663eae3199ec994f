import { Controller, Get, Param } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';

import { NeedsAnyPrivilegeIn, theNamespace } from '../authorization/needs';
import { Operation } from '../http/operation';
import { V2 } from '../http/paths';
import { NamespacePath } from '../namespaces/namespace.dto';
import { ReferenceDto } from './reference.dto';
import { ReferenceService } from './reference.service';

@ApiTags('directives')
@Controller(`${V2}/reference`)
export class ReferenceController {
  constructor(private readonly reference: ReferenceService) {}

  @Get()
  @NeedsAnyPrivilegeIn(theNamespace)
  @Operation('getReference', 'Gives examples of directives, and the functions of expressions.')
  @ApiOkResponse({ type: ReferenceDto, description: 'What an editor offers as help.' })
  get(@Param() { namespace }: NamespacePath): Promise<ReferenceDto> {
    return this.reference.get(namespace);
  }
}

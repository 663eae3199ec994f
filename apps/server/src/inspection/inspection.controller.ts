import { Body, Controller, Param, Post } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';

import type { Caller } from '../authentication/caller';
import { Needs, TheCaller } from '../authorization/needs';
import { Operation } from '../http/operation';
import { V2 } from '../http/paths';
import { WorkspacePath } from '../workspaces/workspace.dto';
import { theWorkspace } from '../workspaces/workspace-access';
import { InspectionService } from './inspection.service';
import { ProfileRequestDto, ProfileResponseDto } from './profile.dto';
import { TraceRequestDto, TraceResponseDto } from './trace.dto';

@ApiTags('inspection')
@Controller(`${V2}/workspaces/:id`)
export class InspectionController {
  constructor(private readonly inspection: InspectionService) {}

  @Post('trace')
  @Needs('READ', theWorkspace)
  @Operation('traceWorkspace', 'Shows what each step does to rows and cells.', [400, 404, 503])
  @ApiOkResponse({ type: TraceResponseDto, description: 'The trace, also if a step failed.' })
  trace(
    @Param() path: WorkspacePath,
    @Body() body: TraceRequestDto,
    @TheCaller() caller: Caller | undefined,
  ): Promise<TraceResponseDto> {
    return this.inspection.trace(caller, path, body);
  }

  @Post('profile')
  @Needs('READ', theWorkspace)
  @Operation('profileWorkspace', 'Describes the values of each column.', [400, 404, 503])
  @ApiOkResponse({ type: ProfileResponseDto, description: 'The profile.' })
  profile(
    @Param() path: WorkspacePath,
    @Body() body: ProfileRequestDto,
    @TheCaller() caller: Caller | undefined,
  ): Promise<ProfileResponseDto> {
    return this.inspection.profile(caller, path, body);
  }
}

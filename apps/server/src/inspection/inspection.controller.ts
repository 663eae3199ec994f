import { Body, Controller, Param, Post } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';

import { Operation } from '../http/operation';
import { V2 } from '../http/paths';
import { WorkspacePath } from '../workspaces/workspace.dto';
import { InspectionService } from './inspection.service';
import { ProfileRequestDto, ProfileResponseDto } from './profile.dto';
import { TraceRequestDto, TraceResponseDto } from './trace.dto';

@ApiTags('inspection')
@Controller(`${V2}/workspaces/:id`)
export class InspectionController {
  constructor(private readonly inspection: InspectionService) {}

  @Post('trace')
  @Operation('traceWorkspace', 'Shows what each step does to rows and cells.', [400, 404, 503])
  @ApiOkResponse({ type: TraceResponseDto, description: 'The trace, also if a step failed.' })
  trace(@Param() path: WorkspacePath, @Body() body: TraceRequestDto): Promise<TraceResponseDto> {
    return this.inspection.trace(path, body);
  }

  @Post('profile')
  @Operation('profileWorkspace', 'Describes the values of each column.', [400, 404, 503])
  @ApiOkResponse({ type: ProfileResponseDto, description: 'The profile.' })
  profile(
    @Param() path: WorkspacePath,
    @Body() body: ProfileRequestDto,
  ): Promise<ProfileResponseDto> {
    return this.inspection.profile(path, body);
  }
}

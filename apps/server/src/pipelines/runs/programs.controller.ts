import { Controller, Get, Param, Post } from '@nestjs/common';
import { ApiBody, ApiOkResponse, ApiTags } from '@nestjs/swagger';

import type { Caller } from '../../authentication/caller';
import { Needs, NeedsAnyPrivilegeIn, TheCaller, theNamespace } from '../../authorization/needs';
import { ApiTextMapBody, JsonBody, readTextMap } from '../../http/json-body';
import { Operation } from '../../http/operation';
import { NamespacePath } from '../../namespaces/namespace.dto';
import { ApplicationPath, NS, WORKFLOW } from '../paths';
import { theProgram } from '../pipeline-access';
import { BatchStart } from './batch-start.service';
import { ProgramStatusDto } from './run.dto';
import { ProgramStartDto, ProgramStartResultDto } from './run-request.dto';
import { RunStarter } from './run-starter.service';
import { RunsService } from './runs.service';

@ApiTags('runs')
@Controller()
export class ProgramsController {
  constructor(
    private readonly starter: RunStarter,
    private readonly batch: BatchStart,
    private readonly runs: RunsService,
  ) {}

  @Post(`${WORKFLOW}/start`)
  @Needs('EXECUTE', theProgram)
  @Operation('startProgram', 'Starts a run of a pipeline.')
  @ApiTextMapBody('Arguments for this run only.', false)
  @ApiOkResponse({ description: 'The run is stored. The body is empty.' })
  async start(
    @Param() path: ApplicationPath,
    @JsonBody() body: unknown,
    @TheCaller() caller: Caller | undefined,
  ): Promise<void> {
    await this.starter.start(caller, path, readTextMap(body ?? {}));
  }

  @Post(`${NS}/start`)
  @NeedsAnyPrivilegeIn(theNamespace)
  @Operation('startPrograms', "Starts a run of each of some pipelines, and gives the runs' ids.")
  @ApiBody({ type: [ProgramStartDto] })
  @ApiOkResponse({ type: [ProgramStartResultDto], description: 'What became of each.' })
  startSeveral(
    @Param() { namespace }: NamespacePath,
    @JsonBody() body: unknown,
    @TheCaller() caller: Caller | undefined,
  ): Promise<ProgramStartResultDto[]> {
    return this.batch.start(caller, namespace, body);
  }

  @Post(`${WORKFLOW}/stop`)
  @Needs('EXECUTE', theProgram)
  @Operation('stopProgram', 'Stops every run of a pipeline that has not ended.')
  @ApiOkResponse({ description: 'They are stopped, or stopping. The body is empty.' })
  stop(@Param() path: ApplicationPath, @TheCaller() caller: Caller | undefined): Promise<void> {
    return this.runs.stopAll(caller, path);
  }

  @Get(`${WORKFLOW}/status`)
  @Needs('READ', theProgram)
  @Operation('getProgramStatus', 'Says whether a pipeline is running.')
  @ApiOkResponse({ type: ProgramStatusDto, description: 'Its status.' })
  async status(@Param() path: ApplicationPath): Promise<ProgramStatusDto> {
    return { status: await this.runs.statusOf(path) };
  }
}

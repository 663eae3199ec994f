import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';

import { Needs } from '../../authorization/needs';
import { Operation } from '../../http/operation';
import { ApplicationsService } from '../applications/applications.service';
import { ApplicationPath, WORKFLOW } from '../paths';
import { theProgram } from '../pipeline-access';
import { RunPath } from '../runs/run-request.dto';
import { RunsService } from '../runs/runs.service';
import { type LogEventDto, LogPageQuery, LogRangeQuery } from './log.dto';
import { ApiLogPageResponse, ApiLogResponse, sendLog } from './log-responses';
import { type LogScope, LogsService } from './logs.service';

@ApiTags('runs')
@Controller(WORKFLOW)
export class RunLogsController {
  constructor(
    private readonly applications: ApplicationsService,
    private readonly runs: RunsService,
    private readonly logs: LogsService,
  ) {}

  @Get('logs')
  @Needs('READ', theProgram)
  @Operation('getProgramLogs', 'Gives the log of all runs.')
  @ApiLogResponse()
  async ofProgram(
    @Param() path: ApplicationPath,
    @Query() query: LogRangeQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await sendLog(reply, this.logs.read(await this.allRuns(path), query), query);
  }

  @Get('logs/next')
  @Needs('READ', theProgram)
  @Operation('getProgramLogsNext', 'Gives later lines of the log of all runs.')
  @ApiLogPageResponse()
  async nextOfProgram(
    @Param() path: ApplicationPath,
    @Query() query: LogPageQuery,
  ): Promise<LogEventDto[]> {
    return this.logs.page(await this.allRuns(path), 'next', query);
  }

  @Get('logs/prev')
  @Needs('READ', theProgram)
  @Operation('getProgramLogsPrev', 'Gives earlier lines of the log of all runs.')
  @ApiLogPageResponse()
  async prevOfProgram(
    @Param() path: ApplicationPath,
    @Query() query: LogPageQuery,
  ): Promise<LogEventDto[]> {
    return this.logs.page(await this.allRuns(path), 'prev', query);
  }

  @Get('runs/:run/logs')
  @Needs('READ', theProgram)
  @Operation('getRunLogs', 'Gives the log of a run.')
  @ApiLogResponse()
  async ofRun(
    @Param() path: RunPath,
    @Query() query: LogRangeQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await sendLog(reply, this.logs.read(await this.oneRun(path), query), query);
  }

  @Get('runs/:run/logs/next')
  @Needs('READ', theProgram)
  @Operation('getRunLogsNext', 'Gives later lines of the log of a run.')
  @ApiLogPageResponse()
  async nextOfRun(@Param() path: RunPath, @Query() query: LogPageQuery): Promise<LogEventDto[]> {
    return this.logs.page(await this.oneRun(path), 'next', query);
  }

  @Get('runs/:run/logs/prev')
  @Needs('READ', theProgram)
  @Operation('getRunLogsPrev', 'Gives earlier lines of the log of a run.')
  @ApiLogPageResponse()
  async prevOfRun(@Param() path: RunPath, @Query() query: LogPageQuery): Promise<LogEventDto[]> {
    return this.logs.page(await this.oneRun(path), 'prev', query);
  }

  private async allRuns(path: ApplicationPath): Promise<LogScope> {
    await this.applications.get(path);
    return path;
  }

  private async oneRun(path: RunPath): Promise<LogScope> {
    return { runId: (await this.runs.get(path)).id };
  }
}

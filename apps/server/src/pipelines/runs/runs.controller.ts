import path from 'node:path';

import { Controller, Get, Param, Post, Query, Res } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';

import type { Caller } from '../../authentication/caller';
import { Needs, TheCaller } from '../../authorization/needs';
import { downloadHeaders } from '../../http/download-headers';
import { Operation } from '../../http/operation';
import { ApplicationPath, WORKFLOW } from '../paths';
import { theProgram } from '../pipeline-access';
import { RunDto, runDtoOf } from './run.dto';
import { RunOutputs } from './run-outputs.service';
import { RunOutputPath, RunPath, RunsQuery, StopQuery } from './run-request.dto';
import { RunsService } from './runs.service';

@ApiTags('runs')
@Controller(`${WORKFLOW}/runs`)
export class RunsController {
  constructor(
    private readonly runs: RunsService,
    private readonly outputs: RunOutputs,
  ) {}

  @Get()
  @Needs('READ', theProgram)
  @Operation('listRuns', "Lists a pipeline's runs.")
  @ApiOkResponse({ type: [RunDto], description: 'Newest first.' })
  async list(@Param() pipeline: ApplicationPath, @Query() query: RunsQuery): Promise<RunDto[]> {
    return (await this.runs.list(pipeline, query)).map(runDtoOf);
  }

  @Get(':run')
  @Needs('READ', theProgram)
  @Operation('getRun', 'Gives a run, with its progress and its counts.')
  @ApiOkResponse({ type: RunDto, description: 'The run.' })
  async get(@Param() run: RunPath): Promise<RunDto> {
    return runDtoOf(await this.runs.get(run));
  }

  @Post(':run/stop')
  @Needs('EXECUTE', theProgram)
  @Operation('stopRun', 'Stops a run.')
  @ApiOkResponse({ description: 'It is stopped, or stopping. The body is empty.' })
  stop(
    @Param() run: RunPath,
    @Query() { graceful }: StopQuery,
    @TheCaller() caller: Caller | undefined,
  ): Promise<void> {
    return this.runs.stopOne(caller, run, graceful);
  }

  @Get(':run/outputs/:index')
  @Needs('READ', theProgram)
  @Operation('downloadRunOutput', 'Downloads a local file that a run has written.')
  @ApiOkResponse({
    description: 'The file.',
    content: { '*/*': { schema: { type: 'string', format: 'binary' } } },
  })
  async download(
    @Param() output: RunOutputPath,
    @TheCaller() caller: Caller | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { stage, name, file } = await this.outputs.open(caller, output);
    const fileName = `${output.application}-${stage.toWellFormed()}${path.extname(name)}`;
    await reply
      .headers(downloadHeaders(fileName, 'application/octet-stream'))
      .header('content-length', (await file.stat()).size)
      .send(file.createReadStream());
  }
}

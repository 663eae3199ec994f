import type { Summary } from '@drover/runner/summary';
import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';

import type { Caller } from '../authentication/caller';
import { Needs, TheCaller } from '../authorization/needs';
import { Operation } from '../http/operation';
import { V1 } from '../http/paths';
import { WorkspacePath } from '../workspaces/workspace.dto';
import { theWorkspace } from '../workspaces/workspace-access';
import { ExecuteQuery, requestOfQuery } from './execute-query.dto';
import { ExecuteRequestDto } from './execute-request.dto';
import { ExecutionsService } from './executions.service';
import { SchemaFieldDto, SummaryByQueryResponseDto, SummaryResponseDto } from './summary.dto';

const ERRORS = [400, 404, 503] as const;
const NO_COLUMNS: Summary = { statistics: {}, validation: {} };

/** The routes that describe the result of a recipe, and store nothing. */
@ApiTags('execute')
@Controller(`${V1}/workspaces/:id`)
export class SurveyController {
  constructor(private readonly executions: ExecutionsService) {}

  @Post('summary')
  @Needs('READ', theWorkspace)
  @Operation('summarize', 'Summarizes the columns that a recipe gives on a sample.', ERRORS)
  @ApiOkResponse({ type: SummaryResponseDto, description: 'The summary.' })
  async summary(
    @Param() path: WorkspacePath,
    @Body() request: ExecuteRequestDto,
    @TheCaller() caller: Caller | undefined,
  ): Promise<SummaryResponseDto> {
    const { columnSummary = NO_COLUMNS, sampling } = await this.executions.survey(
      caller,
      path,
      request,
      'summary',
    );
    return { status: 200, message: 'Success', count: 2, values: columnSummary, sampling };
  }

  @Get('summary')
  @Needs('READ', theWorkspace)
  @Operation(
    'summarizeByQuery',
    'Summarizes the columns that the directives of the query give.',
    ERRORS,
  )
  @ApiOkResponse({ type: SummaryByQueryResponseDto, description: 'The summary.' })
  async summaryByQuery(
    @Param() path: WorkspacePath,
    @Query() query: ExecuteQuery,
    @TheCaller() caller: Caller | undefined,
  ): Promise<SummaryByQueryResponseDto> {
    const answer = await this.summary(path, requestOfQuery(query), caller);
    return { ...answer, items: answer.count, value: answer.values };
  }

  @Post('schema')
  @Needs('READ', theWorkspace)
  @Operation('inferSchema', 'Gives the schema of what a recipe gives on a sample.', ERRORS)
  @ApiOkResponse({ type: [SchemaFieldDto], description: 'The fields.' })
  schema(
    @Param() path: WorkspacePath,
    @Body() request: ExecuteRequestDto,
    @TheCaller() caller: Caller | undefined,
  ): Promise<SchemaFieldDto[]> {
    return this.executions.schema(caller, path, request);
  }

  @Get('schema')
  @Needs('READ', theWorkspace)
  @Operation(
    'inferSchemaByQuery',
    'Gives the schema of what the directives of the query give.',
    ERRORS,
  )
  @ApiOkResponse({ type: [SchemaFieldDto], description: 'The fields.' })
  schemaByQuery(
    @Param() path: WorkspacePath,
    @Query() query: ExecuteQuery,
    @TheCaller() caller: Caller | undefined,
  ): Promise<SchemaFieldDto[]> {
    return this.executions.schema(caller, path, requestOfQuery(query));
  }
}

import { Body, Controller, Get, Param, Post, Query, Res } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';

import type { Caller } from '../authentication/caller';
import { Needs, NeedsRule, TheCaller } from '../authorization/needs';
import { Operation } from '../http/operation';
import { V1 } from '../http/paths';
import { NamespacePath } from '../namespaces/namespace.dto';
import type { ExecuteResult } from '../workers/tasks/execute';
import { WorkspacePath } from '../workspaces/workspace.dto';
import { theWorkspace } from '../workspaces/workspace-access';
import { READ_ON_NAMED_WORKSPACE } from './execute-access';
import { ExecuteByQueryResponseDto, ExecuteQuery, requestOfQuery } from './execute-query.dto';
import { ExecuteRequestDto, NamedExecuteRequestDto } from './execute-request.dto';
import { ExecutionsService } from './executions.service';
import { withPragma } from './pragma';
import { ExecuteResponseDto } from './run-response.dto';
import { sendRows } from './send-rows';

@ApiTags('execute')
@Controller(V1)
export class ExecuteController {
  constructor(private readonly executions: ExecutionsService) {}

  @Post('execute')
  @NeedsRule(READ_ON_NAMED_WORKSPACE)
  @Operation(
    'execute',
    'Runs a recipe on a sample of the workspace that the request names.',
    [400, 404, 503],
  )
  @ApiOkResponse({ type: ExecuteResponseDto, description: 'The rows that came out.' })
  execute(
    @Param() { namespace }: NamespacePath,
    @Body() request: NamedExecuteRequestDto,
    @TheCaller() caller: Caller | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return this.executeOn({ namespace, id: request.workspace.name }, request, caller, reply);
  }

  @Post('workspaces/:id/execute')
  @Needs('READ', theWorkspace)
  @Operation('executeOnWorkspace', 'Runs a recipe on a sample of a workspace.', [400, 404, 503])
  @ApiOkResponse({ type: ExecuteResponseDto, description: 'The rows that came out.' })
  async executeOn(
    @Param() path: WorkspacePath,
    @Body() request: ExecuteRequestDto,
    @TheCaller() caller: Caller | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { result, saved } = await this.executions.execute(caller, path, request);
    await sendRows(reply, result, {
      ...membersOf(request, result),
      recipe: saved && { name: saved.name, version: saved.version },
    });
  }

  @Get('workspaces/:id/execute')
  @Needs('READ', theWorkspace)
  @Operation(
    'executeByQuery',
    'Runs the directives of the query, and stores nothing.',
    [400, 404, 503],
  )
  @ApiOkResponse({ type: ExecuteByQueryResponseDto, description: 'The rows that came out.' })
  async executeByQuery(
    @Param() path: WorkspacePath,
    @Query() query: ExecuteQuery,
    @TheCaller() caller: Caller | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const request = requestOfQuery(query);
    const result = await this.executions.preview(caller, path, request);
    const members = { ...membersOf(request, result), items: result.summary.count };
    await sendRows(reply, result, members, ['values', 'value']);
  }
}

function membersOf({ recipe }: ExecuteRequestDto, result: ExecuteResult): object {
  const { summary, sampling, pluginDirectives } = result;
  const usesPlugins = pluginDirectives.length > 0;
  const directives = usesPlugins
    ? withPragma(recipe.directives, pluginDirectives)
    : recipe.directives;
  return { header: summary.headers, directives, sampling };
}

import { Body, Controller, Param, Post, Res } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';

import { Operation } from '../http/operation';
import { V1 } from '../http/paths';
import { NamespacePath } from '../namespaces/namespace.dto';
import { WorkspacePath } from '../workspaces/workspace.dto';
import { ExecuteRequestDto, NamedExecuteRequestDto } from './execute-request.dto';
import { ExecutionsService } from './executions.service';
import { ExecuteResponseDto } from './run-response.dto';
import { sendRows } from './send-rows';

@ApiTags('execute')
@Controller(V1)
export class ExecuteController {
  constructor(private readonly executions: ExecutionsService) {}

  @Post('execute')
  @Operation(
    'execute',
    'Runs a recipe on a sample of the workspace that the request names.',
    [400, 404, 503],
  )
  @ApiOkResponse({ type: ExecuteResponseDto, description: 'The rows that came out.' })
  execute(
    @Param() { namespace }: NamespacePath,
    @Body() request: NamedExecuteRequestDto,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return this.executeOn({ namespace, id: request.workspace.name }, request, reply);
  }

  @Post('workspaces/:id/execute')
  @Operation('executeOnWorkspace', 'Runs a recipe on a sample of a workspace.', [400, 404, 503])
  @ApiOkResponse({ type: ExecuteResponseDto, description: 'The rows that came out.' })
  async executeOn(
    @Param() path: WorkspacePath,
    @Body() request: ExecuteRequestDto,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { result, saved } = await this.executions.execute(path, request);
    await sendRows(reply, result, {
      header: result.summary.headers,
      directives: withPragma(request.recipe.directives, result.pluginDirectives),
      recipe: saved && { name: saved.name, version: saved.version },
    });
  }
}

/** A pipeline needs the pragma to find the operator's directives, so CDAP puts it first. */
function withPragma(directives: readonly string[], plugins: readonly string[]): readonly string[] {
  if (plugins.length === 0) return directives;
  const others = directives.filter(
    (entry) => !/^\s*#pragma\s+load-directives[^;]*;\s*$/.test(entry),
  );
  return [`#pragma load-directives ${plugins.join(',')};`, ...others];
}

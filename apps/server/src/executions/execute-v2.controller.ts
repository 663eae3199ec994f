import { Body, Controller, Get, Param, Post, Res } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';

import type { Caller } from '../authentication/caller';
import { Needs, NeedsEach, ruleOf, TheCaller } from '../authorization/needs';
import { Operation } from '../http/operation';
import { V2 } from '../http/paths';
import { onRecipeWithId } from '../recipes/recipe-access';
import type { ExecuteResult } from '../workers/tasks/execute';
import { WorkspacePath } from '../workspaces/workspace.dto';
import { theWorkspace } from '../workspaces/workspace-access';
import {
  ApplyRecipePath,
  ExecuteV2RequestDto,
  ExecuteV2ResponseDto,
  SpecificationDto,
} from './execute-v2.dto';
import { ExecutionsV2Service } from './executions-v2.service';
import { sendRows } from './send-rows';

const ERRORS = [400, 404, 503] as const;

@ApiTags('execute')
@Controller(`${V2}/workspaces/:id`)
export class ExecuteV2Controller {
  constructor(private readonly executions: ExecutionsV2Service) {}

  @Post('execute')
  @Needs('READ', theWorkspace)
  @Operation('executeV2', 'Runs directives on a workspace, and stores them there.', ERRORS)
  @ApiOkResponse({ type: ExecuteV2ResponseDto, description: 'The rows that came out.' })
  async execute(
    @Param() path: WorkspacePath,
    @Body() request: ExecuteV2RequestDto,
    @TheCaller() caller: Caller | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await send(reply, await this.executions.execute(caller, path, request));
  }

  @Post('applyRecipe/:recipeId')
  @NeedsEach(ruleOf('READ', theWorkspace), onRecipeWithId('READ', 'recipeId'))
  @Operation('applyRecipe', "Runs directives and then a saved recipe's, and stores both.", ERRORS)
  @ApiOkResponse({ type: ExecuteV2ResponseDto, description: 'The rows that came out.' })
  async applyRecipe(
    @Param() path: ApplyRecipePath,
    @Body() request: ExecuteV2RequestDto,
    @TheCaller() caller: Caller | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await send(reply, await this.executions.applyRecipe(caller, path, path.recipeId, request));
  }

  @Get('specification')
  @Needs('READ', theWorkspace)
  @Operation('getSpecification', 'Gives the pipeline stages that do what a workspace does.', ERRORS)
  @ApiOkResponse({ type: SpecificationDto, description: 'The stages.' })
  specification(
    @Param() path: WorkspacePath,
    @TheCaller() caller: Caller | undefined,
  ): Promise<SpecificationDto> {
    return this.executions.specification(caller, path);
  }
}

function send(reply: FastifyReply, result: ExecuteResult): Promise<void> {
  const { columnSummary: summary, sampling } = result;
  return sendRows(reply, result, { status: undefined, truncated: undefined, summary, sampling });
}

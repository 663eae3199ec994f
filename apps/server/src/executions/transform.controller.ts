import { Body, Controller, Param, Post, Req, Res } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';

import type { Caller } from '../authentication/caller';
import { NeedsAnyPrivilegeIn, TheCaller, theNamespace } from '../authorization/needs';
import { Operation } from '../http/operation';
import { V2 } from '../http/paths';
import { contextOfNamespace } from '../metrics/contexts';
import { RecipeMetrics } from '../metrics/sources/recipe-metrics.service';
import { NamespacePath } from '../namespaces/namespace.dto';
import { NamespacesService } from '../namespaces/namespaces.service';
import { RecipeWorkers } from '../workers/recipe-workers.service';
import { ExecutionsService } from './executions.service';
import { CheckRequestDto, TransformRequestDto } from './recipe-choice.dto';
import { CheckResponseDto, RunResponseDto } from './run-response.dto';
import { sendRows } from './send-rows';

/** The routes that need no workspace, and store nothing. */
@ApiTags('execute')
@Controller(V2)
export class TransformController {
  constructor(
    private readonly namespaces: NamespacesService,
    private readonly executions: ExecutionsService,
    private readonly workers: RecipeWorkers,
    private readonly metrics: RecipeMetrics,
  ) {}

  @Post('transform')
  @NeedsAnyPrivilegeIn(theNamespace)
  @Operation('transform', 'Runs a recipe on the rows of the request.', [400, 404, 413, 503])
  @ApiOkResponse({ type: RunResponseDto, description: 'The rows that came out.' })
  async transform(
    @Param() { namespace }: NamespacePath,
    @Body() body: TransformRequestDto,
    @Req() { bodyText, caller }: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const context = contextOfNamespace(await this.namespaces.get(namespace));
    const directives = await this.executions.directivesOf(caller, namespace, body);
    const execution = this.workers.run(
      'transform',
      { directives, bodyText },
      { namespace, caller },
    );
    await sendRows(reply, await this.metrics.measure(context, execution));
  }

  @Post('check')
  @NeedsAnyPrivilegeIn(theNamespace)
  @Operation(
    'checkRecipe',
    'Finds the problems, inputs and lineage of a recipe, without data.',
    [400, 404, 503],
  )
  @ApiOkResponse({
    type: CheckResponseDto,
    description: 'The findings, also for a recipe that is not valid.',
  })
  async check(
    @Param() { namespace }: NamespacePath,
    @Body() body: CheckRequestDto,
    @TheCaller() caller: Caller | undefined,
  ): Promise<CheckResponseDto> {
    await this.namespaces.require(namespace);
    const directives = await this.executions.directivesOf(caller, namespace, body);
    return this.workers.run(
      'check',
      { directives, columns: body.columns ?? undefined },
      { namespace, caller },
    );
  }
}

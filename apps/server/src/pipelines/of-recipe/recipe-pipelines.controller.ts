import { Body, Controller, Param, Post } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';

import type { Caller } from '../../authentication/caller';
import { Needs, TheCaller, theNamespace } from '../../authorization/needs';
import { Operation } from '../../http/operation';
import { V2 } from '../../http/paths';
import { NamespacePath } from '../../namespaces/namespace.dto';
import { PipelineExportDto } from '../applications/export.dto';
import { ApiProblemResponses } from '../validation/refusal';
import { CreatePipelineDto } from './recipe-pipeline.dto';
import { RecipePipelines } from './recipe-pipelines.service';

@ApiTags('pipelines')
@Controller(`${V2}/pipelines`)
export class RecipePipelinesController {
  constructor(private readonly pipelines: RecipePipelines) {}

  @Post()
  @Needs('WRITE', theNamespace)
  @Operation('createPipeline', 'Makes a pipeline of a recipe, and deploys it.', [409, 503])
  @ApiOkResponse({ type: PipelineExportDto, description: 'Its export.' })
  @ApiProblemResponses()
  create(
    @Param() { namespace }: NamespacePath,
    @Body() request: CreatePipelineDto,
    @TheCaller() caller: Caller | undefined,
  ): Promise<object> {
    return this.pipelines.create({ caller, namespace, request });
  }
}

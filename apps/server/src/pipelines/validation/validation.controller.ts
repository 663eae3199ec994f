import { problemForms } from '@drover/pipeline';
import { Controller, Param, Post, Query } from '@nestjs/common';
import { ApiBody, ApiOkResponse, ApiTags } from '@nestjs/swagger';

import type { Caller } from '../../authentication/caller';
import { NeedsEither, TheCaller, theNamespace } from '../../authorization/needs';
import { JsonBody } from '../../http/json-body';
import { Operation } from '../../http/operation';
import { NamespacePath } from '../../namespaces/namespace.dto';
import { NamespacesService } from '../../namespaces/namespaces.service';
import { UpgradeQuery } from '../applications/application.dto';
import { PipelineExportDto } from '../applications/export.dto';
import { STUDIO } from '../paths';
import { ApiProblemResponses } from './refusal';
import {
  PipelineValidationDto,
  StageValidationDto,
  StageValidationRequestDto,
} from './validation.dto';
import { ValidationService } from './validation.service';

@ApiTags('pipelines')
@Controller(`${STUDIO}/validations`)
export class ValidationController {
  constructor(
    private readonly validation: ValidationService,
    private readonly namespaces: NamespacesService,
  ) {}

  @Post('stage')
  @NeedsEither(['READ', theNamespace], ['WRITE', theNamespace])
  @Operation('validateStage', 'Finds every problem of one stage.', [503])
  @ApiBody({ type: StageValidationRequestDto })
  @ApiOkResponse({ type: StageValidationDto, description: 'The problems, if there are any.' })
  @ApiProblemResponses()
  stage(
    @Param() { namespace }: NamespacePath,
    @JsonBody() request: unknown,
    @TheCaller() caller: Caller | undefined,
  ): Promise<StageValidationDto> {
    return this.validation.checkStage(caller, namespace, request);
  }

  @Post('pipeline')
  @NeedsEither(['READ', theNamespace], ['WRITE', theNamespace])
  @Operation('validatePipeline', 'Finds every problem that a deploy would refuse.', [503])
  @ApiBody({ type: PipelineExportDto })
  @ApiOkResponse({ type: PipelineValidationDto, description: 'The problems, if there are any.' })
  @ApiProblemResponses()
  async pipeline(
    @Param() { namespace }: NamespacePath,
    @Query() { upgrade }: UpgradeQuery,
    @JsonBody() exported: unknown,
    @TheCaller() caller: Caller | undefined,
  ): Promise<PipelineValidationDto> {
    await this.namespaces.require(namespace);
    const checked = await this.validation.checkPipeline(caller, namespace, exported, upgrade);
    return { ...problemForms(checked.problems), stages: checked.stages };
  }
}

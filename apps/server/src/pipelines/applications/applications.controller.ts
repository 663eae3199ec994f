import { Controller, Delete, Get, Param, Post, Put, Query } from '@nestjs/common';
import { ApiBody, ApiOkResponse, ApiTags } from '@nestjs/swagger';

import type { Caller } from '../../authentication/caller';
import {
  Needs,
  NeedsAnyPrivilegeIn,
  NeedsEither,
  TheCaller,
  theNamespace,
} from '../../authorization/needs';
import { JsonBody } from '../../http/json-body';
import { Operation } from '../../http/operation';
import { NamespacePath } from '../../namespaces/namespace.dto';
import { ApplicationPath, NS } from '../paths';
import { theApplication } from '../pipeline-access';
import { ApiProblemResponses } from '../validation/refusal';
import {
  ApplicationDetailDto,
  applicationDetailOf,
  ApplicationRecordDto,
  applicationRecordOf,
  ApplicationsQuery,
  UpgradeQuery,
} from './application.dto';
import { ApplicationsService } from './applications.service';
import { DeploymentsService } from './deployments.service';
import { PipelineExportDto, PipelineUpdateDto } from './export.dto';

@ApiTags('pipelines')
@Controller(`${NS}/apps`)
export class ApplicationsController {
  constructor(
    private readonly applications: ApplicationsService,
    private readonly deployments: DeploymentsService,
  ) {}

  @Get()
  @NeedsAnyPrivilegeIn(theNamespace)
  @Operation('listApplications', 'Lists the pipelines.')
  @ApiOkResponse({ type: [ApplicationRecordDto], description: 'Those that the caller may read.' })
  async list(
    @Param() { namespace }: NamespacePath,
    @Query() query: ApplicationsQuery,
    @TheCaller() caller: Caller | undefined,
  ): Promise<ApplicationRecordDto[]> {
    return (await this.applications.list(caller, namespace, query)).map(applicationRecordOf);
  }

  @Delete()
  @Needs('WRITE', theNamespace)
  @Operation('deleteApplications', 'Deletes all pipelines of a namespace.', [400, 404, 409])
  @ApiOkResponse({ description: 'They are gone. The body is empty.' })
  removeAll(
    @Param() { namespace }: NamespacePath,
    @TheCaller() caller: Caller | undefined,
  ): Promise<void> {
    return this.applications.removeAll(caller, namespace);
  }

  @Get(':application')
  @Needs('READ', theApplication)
  @Operation('getApplication', 'Gives a pipeline.')
  @ApiOkResponse({ type: ApplicationDetailDto, description: 'The pipeline.' })
  async get(@Param() path: ApplicationPath): Promise<ApplicationDetailDto> {
    return applicationDetailOf(await this.applications.get(path));
  }

  @Put(':application')
  @NeedsEither(['WRITE', theNamespace], ['ADMIN', theApplication])
  @Operation('deployApplication', 'Deploys an export as a pipeline, or replaces one.', [503])
  @ApiBody({ type: PipelineExportDto })
  @ApiOkResponse({ type: ApplicationRecordDto, description: 'It is deployed.' })
  @ApiProblemResponses()
  async deploy(
    @Param() path: ApplicationPath,
    @Query() { upgrade }: UpgradeQuery,
    @JsonBody() exported: unknown,
    @TheCaller() caller: Caller | undefined,
  ): Promise<ApplicationRecordDto> {
    return applicationRecordOf(await this.deployments.deploy({ caller, path, upgrade }, exported));
  }

  @Post(':application/update')
  @Needs('ADMIN', theApplication)
  @Operation('updateApplication', "Changes a pipeline's config or artifact version.", [503])
  @ApiBody({ type: PipelineUpdateDto })
  @ApiOkResponse({ description: 'It is changed. The body is empty.' })
  @ApiProblemResponses()
  update(
    @Param() path: ApplicationPath,
    @Query() { upgrade }: UpgradeQuery,
    @JsonBody() request: unknown,
    @TheCaller() caller: Caller | undefined,
  ): Promise<void> {
    return this.deployments.update({ caller, path, upgrade }, request);
  }

  @Delete(':application')
  @Needs('ADMIN', theApplication)
  @Operation('deleteApplication', 'Deletes a pipeline, its schedules and runs.', [400, 404, 409])
  @ApiOkResponse({ description: 'It is gone. The body is empty.' })
  remove(@Param() path: ApplicationPath): Promise<void> {
    return this.applications.remove(path);
  }
}

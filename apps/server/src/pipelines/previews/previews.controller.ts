import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { ApiBody, ApiOkResponse, ApiTags, getSchemaPath } from '@nestjs/swagger';

import type { Caller } from '../../authentication/caller';
import { Needs, TheCaller, theNamespace } from '../../authorization/needs';
import { JsonBody } from '../../http/json-body';
import { Operation } from '../../http/operation';
import { NamespacePath } from '../../namespaces/namespace.dto';
import { DEFAULT_VERSION, UpgradeQuery } from '../applications/application.dto';
import { NS } from '../paths';
import { ApiProblemResponses } from '../validation/refusal';
import {
  PreviewIdDto,
  PreviewPath,
  PreviewRequestDto,
  PreviewStatusDto,
  previewStatusOf,
  TracerDto,
  TracerPath,
  TracersRequestDto,
} from './preview.dto';
import { PreviewRunner } from './preview-runner.service';
import { PreviewsService } from './previews.service';

/** A preview reads whatever a deployed pipeline could, so it needs what a deploy does. */
@ApiTags('previews')
@Controller(`${NS}/previews`)
export class PreviewsController {
  constructor(
    private readonly runner: PreviewRunner,
    private readonly previews: PreviewsService,
  ) {}

  @Post()
  @Needs('WRITE', theNamespace)
  @Operation(
    'startPreview',
    "Takes an export's first records through it, and writes nothing.",
    [503],
  )
  @ApiBody({ type: PreviewRequestDto })
  @ApiOkResponse({ type: PreviewIdDto, description: 'It has started.' })
  @ApiProblemResponses()
  async start(
    @Param() { namespace }: NamespacePath,
    @Query() { upgrade }: UpgradeQuery,
    @JsonBody() request: unknown,
    @TheCaller() caller: Caller | undefined,
  ): Promise<PreviewIdDto> {
    const application = await this.runner.start(caller, namespace, request, upgrade);
    return { application, version: DEFAULT_VERSION, namespace, entity: 'APPLICATION' };
  }

  @Get(':preview/status')
  @Needs('WRITE', theNamespace)
  @Operation('getPreviewStatus', 'Says whether a preview has ended, and how.')
  @ApiOkResponse({ type: PreviewStatusDto, description: 'Its status.' })
  async status(
    @Param() path: PreviewPath,
    @TheCaller() caller: Caller | undefined,
  ): Promise<PreviewStatusDto> {
    return previewStatusOf(await this.previews.get(caller, path));
  }

  @Post(':preview/stop')
  @Needs('WRITE', theNamespace)
  @Operation('stopPreview', 'Stops a preview.')
  @ApiOkResponse({ description: 'It is stopped. The body is empty.' })
  stop(@Param() path: PreviewPath, @TheCaller() caller: Caller | undefined): Promise<void> {
    return this.previews.stop(caller, path);
  }

  @Get(':preview/tracers/:stage')
  @Needs('WRITE', theNamespace)
  @Operation('getPreviewTracer', 'Gives the records at one stage of a preview that has ended.')
  @ApiOkResponse({ type: TracerDto, description: 'The records.' })
  async tracer(
    @Param() path: TracerPath,
    @TheCaller() caller: Caller | undefined,
  ): Promise<TracerDto> {
    const [tracer] = (await this.previews.tracersOf(caller, path, [path.stage])).values();
    return tracer;
  }

  @Post(':preview/tracers')
  @Needs('WRITE', theNamespace)
  @Operation('getPreviewTracers', 'Gives the records at some stages of a preview that has ended.')
  @ApiOkResponse({
    description: 'The records, by stage.',
    schema: { type: 'object', additionalProperties: { $ref: getSchemaPath(TracerDto) } },
  })
  async tracers(
    @Param() path: PreviewPath,
    @Body() { tracers }: TracersRequestDto,
    @TheCaller() caller: Caller | undefined,
  ): Promise<Record<string, TracerDto>> {
    return Object.fromEntries(await this.previews.tracersOf(caller, path, tracers));
  }
}

import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';

import type { Caller } from '../../authentication/caller';
import { Needs, TheCaller, theNamespace } from '../../authorization/needs';
import { Operation } from '../../http/operation';
import { NS } from '../paths';
import { PreviewPath } from '../previews/preview.dto';
import { PreviewsService } from '../previews/previews.service';
import { type LogEventDto, LogPageQuery, LogRangeQuery } from './log.dto';
import { ApiLogPageResponse, ApiLogResponse, sendLog } from './log-responses';
import { type LogScope, LogsService } from './logs.service';

@ApiTags('previews')
@Controller(`${NS}/previews/:preview`)
export class PreviewLogsController {
  constructor(
    private readonly previews: PreviewsService,
    private readonly logs: LogsService,
  ) {}

  @Get('logs')
  @Needs('WRITE', theNamespace)
  @Operation('getPreviewLogs', 'Gives the log of a preview.')
  @ApiLogResponse()
  async ofPreview(
    @Param() path: PreviewPath,
    @Query() query: LogRangeQuery,
    @TheCaller() caller: Caller | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await sendLog(reply, this.logs.read(await this.scopeOf(caller, path), query), query);
  }

  @Get('logs/next')
  @Needs('WRITE', theNamespace)
  @Operation('getPreviewLogsNext', 'Gives later lines of the log of a preview.')
  @ApiLogPageResponse()
  async nextOfPreview(
    @Param() path: PreviewPath,
    @Query() query: LogPageQuery,
    @TheCaller() caller: Caller | undefined,
  ): Promise<LogEventDto[]> {
    return this.logs.page(await this.scopeOf(caller, path), 'next', query);
  }

  @Get('logs/prev')
  @Needs('WRITE', theNamespace)
  @Operation('getPreviewLogsPrev', 'Gives earlier lines of the log of a preview.')
  @ApiLogPageResponse()
  async prevOfPreview(
    @Param() path: PreviewPath,
    @Query() query: LogPageQuery,
    @TheCaller() caller: Caller | undefined,
  ): Promise<LogEventDto[]> {
    return this.logs.page(await this.scopeOf(caller, path), 'prev', query);
  }

  private async scopeOf(caller: Caller | undefined, path: PreviewPath): Promise<LogScope> {
    return { previewId: (await this.previews.get(caller, path)).id };
  }
}

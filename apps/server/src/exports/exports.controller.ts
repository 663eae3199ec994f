import { OUTPUT_FORMATS } from '@drover/formats/output/formats';
import { applyDecorators, Body, Controller, Get, Param, Post, Query, Res } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';

import type { Caller } from '../authentication/caller';
import { Needs, TheCaller } from '../authorization/needs';
import { downloadHeaders } from '../http/download-headers';
import { Operation } from '../http/operation';
import { V2 } from '../http/paths';
import { WorkspacePath } from '../workspaces/workspace.dto';
import { theWorkspace } from '../workspaces/workspace-access';
import { ExportQuery, ExportRequestDto } from './export.dto';
import { ExportsService } from './exports.service';

const ROW_COUNTS_HEADER = 'drover-row-counts';
const WARNINGS_HEADER = 'drover-warnings';

function ExportOperation(operationId: string, summary: string): MethodDecorator {
  const text = { type: 'string' };
  return applyDecorators(
    Operation(operationId, summary, [400, 404, 503]),
    ApiOkResponse({
      description: 'The file.',
      content: { '*/*': { schema: { ...text, format: 'binary' } } },
      headers: {
        [ROW_COUNTS_HEADER]: {
          description: 'As in `read=3, added=0, written=2, ...`.',
          schema: text,
        },
        [WARNINGS_HEADER]: { description: 'The code of each kind of warning.', schema: text },
      },
    }),
  );
}

@ApiTags('workspaces')
@Controller(`${V2}/workspaces/:id/export`)
export class ExportsController {
  constructor(private readonly exports: ExportsService) {}

  @Get()
  @Needs('READ', theWorkspace)
  @ExportOperation(
    'getExport',
    'Downloads a whole workspace through its directives or a saved recipe.',
  )
  get(
    @Param() path: WorkspacePath,
    @Query() query: ExportQuery,
    @TheCaller() caller: Caller | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { recipe: name, version, ...options } = query;
    return this.post(
      path,
      { ...options, recipe: name === undefined ? undefined : { name, version } },
      caller,
      reply,
    );
  }

  @Post()
  @Needs('READ', theWorkspace)
  @ExportOperation('export', 'Downloads a whole workspace through any recipe.')
  async post(
    @Param() path: WorkspacePath,
    @Body() body: ExportRequestDto,
    @TheCaller() caller: Caller | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { workspaceName, format, report, file } = await this.exports.export(caller, path, body);
    const { extensions, mediaType } = OUTPUT_FORMATS[format];
    const stem = workspaceName.replace(/(?<=.)\.\w{1,8}(?:\.gz)?$/, '');
    const counts = Object.entries(report.rows).map((count) => count.join('='));
    // A plugin's code could be any text, and a header cannot.
    const codes = new Set(report.warnings.map(({ code }) => code.replace(/[^\w-]/g, '_')));

    await reply
      .headers(downloadHeaders(stem + (extensions.at(0) ?? '.txt'), mediaType))
      .header('content-length', (await file.stat()).size)
      .header(ROW_COUNTS_HEADER, counts.join(', '))
      .header(WARNINGS_HEADER, [...codes].join(', '))
      .send(file.createReadStream());
  }
}

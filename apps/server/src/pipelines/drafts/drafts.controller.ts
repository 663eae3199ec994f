import { Body, Controller, Delete, Get, Param, Put, Query } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';

import { Needs, theNamespace } from '../../authorization/needs';
import { Operation } from '../../http/operation';
import { NamespacePath } from '../../namespaces/namespace.dto';
import { STUDIO } from '../paths';
import { DraftDto, draftDtoOf, DraftPath, DraftsQuery, SaveDraftDto } from './draft.dto';
import { DraftsService } from './drafts.service';

@ApiTags('pipelines')
@Controller(`${STUDIO}/drafts`)
export class DraftsController {
  constructor(private readonly drafts: DraftsService) {}

  @Get()
  @Needs('READ', theNamespace)
  @Operation('listDrafts', 'Lists the drafts of pipelines.')
  @ApiOkResponse({ type: [DraftDto], description: 'The drafts.' })
  async list(@Param() path: NamespacePath, @Query() query: DraftsQuery): Promise<DraftDto[]> {
    return (await this.drafts.list(path.namespace, query)).map(draftDtoOf);
  }

  @Get(':draft')
  @Needs('READ', theNamespace)
  @Operation('getDraft', 'Gives a draft.')
  @ApiOkResponse({ type: DraftDto, description: 'The draft, which deploys as it is.' })
  async get(@Param() path: DraftPath): Promise<DraftDto> {
    return draftDtoOf(await this.drafts.get(path));
  }

  @Put(':draft')
  @Needs('WRITE', theNamespace)
  @Operation('saveDraft', 'Creates or replaces a draft, without checking it.')
  @ApiOkResponse({ description: 'It is saved. The body is empty.' })
  save(@Param() path: DraftPath, @Body() request: SaveDraftDto): Promise<void> {
    return this.drafts.save(path, request);
  }

  @Delete(':draft')
  @Needs('WRITE', theNamespace)
  @Operation('deleteDraft', 'Deletes a draft.')
  @ApiOkResponse({ description: 'It is gone. The body is empty.' })
  remove(@Param() path: DraftPath): Promise<void> {
    return this.drafts.remove(path);
  }
}

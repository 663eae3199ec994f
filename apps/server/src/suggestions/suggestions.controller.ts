import { Controller, Get, Param } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';

import { Needs } from '../authorization/needs';
import { Operation } from '../http/operation';
import { V2 } from '../http/paths';
import { WorkspacePath } from '../workspaces/workspace.dto';
import { theWorkspace } from '../workspaces/workspace-access';
import { SuggestionDto } from './suggestion.dto';
import { SuggestionsService } from './suggestions.service';

@ApiTags('workspaces')
@Controller(`${V2}/workspaces/:id/suggest`)
export class SuggestionsController {
  constructor(private readonly suggestions: SuggestionsService) {}

  @Get()
  @Needs('READ', theWorkspace)
  @Operation(
    'suggestDirectives',
    "Gives the first directives that parse a workspace's file.",
    [400, 404, 503],
  )
  @ApiOkResponse({ type: SuggestionDto, description: 'The directives. They are not stored.' })
  suggest(@Param() path: WorkspacePath): Promise<SuggestionDto> {
    return this.suggestions.suggest(path);
  }
}

import { Controller, Delete, Get, Param, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';

import type { Caller } from '../authentication/caller';
import { Needs, TheCaller } from '../authorization/needs';
import { JsonBody, readTextMap } from '../http/json-body';
import { theApplication, theProgram } from '../pipelines/pipeline-access';
import { APP, ApplicationPath, WORKFLOW_NAME } from '../pipelines/paths';
import {
  DeleteOperation,
  GetOperation,
  PreferencesQuery,
  SetOperation,
  type TextMap,
} from './preference-routes';
import { PreferencesService, programLevelOf } from './preferences.service';

const PROGRAM = `workflows/${WORKFLOW_NAME}`;

@ApiTags('preferences')
@Controller(APP)
export class PipelinePreferencesController {
  constructor(private readonly preferences: PreferencesService) {}

  @Get('preferences')
  @Needs('READ', theApplication)
  @GetOperation('getApplicationPreferences', "a pipeline's preferences")
  async getOfApplication(
    @Param() { namespace, application }: ApplicationPath,
    @Query() query: PreferencesQuery,
  ): Promise<TextMap> {
    return Object.fromEntries(await this.preferences.get([namespace, application], query.resolved));
  }

  @Put('preferences')
  @Needs('WRITE', theApplication)
  @SetOperation('setApplicationPreferences', "a pipeline's preferences")
  setOfApplication(
    @Param() { namespace, application }: ApplicationPath,
    @JsonBody() body: unknown,
    @TheCaller() caller: Caller | undefined,
  ): Promise<void> {
    return this.preferences.replace(caller, [namespace, application], readTextMap(body));
  }

  @Delete('preferences')
  @Needs('WRITE', theApplication)
  @DeleteOperation('deleteApplicationPreferences', "a pipeline's preferences")
  deleteOfApplication(@Param() { namespace, application }: ApplicationPath): Promise<void> {
    return this.preferences.remove([namespace, application]);
  }

  @Get(`${PROGRAM}/preferences`)
  @Needs('READ', theProgram)
  @GetOperation('getProgramPreferences', "the preferences of a pipeline's workflow")
  async getOfProgram(
    @Param() path: ApplicationPath,
    @Query() query: PreferencesQuery,
  ): Promise<TextMap> {
    return Object.fromEntries(await this.preferences.get(programLevelOf(path), query.resolved));
  }

  @Put(`${PROGRAM}/preferences`)
  @Needs('ADMIN', theProgram)
  @SetOperation('setProgramPreferences', "the preferences of a pipeline's workflow")
  setOfProgram(
    @Param() path: ApplicationPath,
    @JsonBody() body: unknown,
    @TheCaller() caller: Caller | undefined,
  ): Promise<void> {
    return this.preferences.replace(caller, programLevelOf(path), readTextMap(body));
  }

  @Delete(`${PROGRAM}/preferences`)
  @Needs('ADMIN', theProgram)
  @DeleteOperation('deleteProgramPreferences', "the preferences of a pipeline's workflow")
  deleteOfProgram(@Param() path: ApplicationPath): Promise<void> {
    return this.preferences.remove(programLevelOf(path));
  }

  @Get(`${PROGRAM}/runtimeargs`)
  @Needs('READ', theProgram)
  @GetOperation('getRuntimeArguments', "the saved arguments, which are the workflow's preferences")
  async getArguments(
    @Param() path: ApplicationPath,
    @Query() query: PreferencesQuery,
  ): Promise<TextMap> {
    return Object.fromEntries(await this.preferences.get(programLevelOf(path), query.resolved));
  }

  @Put(`${PROGRAM}/runtimeargs`)
  @Needs('EXECUTE', theProgram)
  @SetOperation('setRuntimeArguments', "the saved arguments, which are the workflow's preferences")
  setArguments(
    @Param() path: ApplicationPath,
    @JsonBody() body: unknown,
    @TheCaller() caller: Caller | undefined,
  ): Promise<void> {
    return this.preferences.replace(caller, programLevelOf(path), readTextMap(body));
  }
}

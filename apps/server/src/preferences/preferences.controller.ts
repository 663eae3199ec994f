import { Controller, Delete, Get, Param, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';

import type { Caller } from '../authentication/caller';
import { Needs, TheCaller, theInstance, theNamespace } from '../authorization/needs';
import { JsonBody, readTextMap } from '../http/json-body';
import { NamespacePath } from '../namespaces/namespace.dto';
import {
  DeleteOperation,
  GetOperation,
  PreferencesQuery,
  SetOperation,
  type TextMap,
} from './preference-routes';
import { PreferencesService } from './preferences.service';

@ApiTags('preferences')
@Controller('v3')
export class PreferencesController {
  constructor(private readonly preferences: PreferencesService) {}

  @Get('preferences')
  @Needs('READ', theInstance)
  @GetOperation('getInstancePreferences', "the instance's preferences")
  async getOfInstance(@Query() query: PreferencesQuery): Promise<TextMap> {
    return Object.fromEntries(await this.preferences.get([], query.resolved));
  }

  @Put('preferences')
  @Needs('ADMIN', theInstance)
  @SetOperation('setInstancePreferences', "the instance's preferences")
  setOfInstance(@JsonBody() body: unknown, @TheCaller() caller: Caller | undefined): Promise<void> {
    return this.preferences.replace(caller, [], readTextMap(body));
  }

  @Delete('preferences')
  @Needs('ADMIN', theInstance)
  @DeleteOperation('deleteInstancePreferences', "the instance's preferences")
  deleteOfInstance(): Promise<void> {
    return this.preferences.remove([]);
  }

  @Get('namespaces/:namespace/preferences')
  @Needs('READ', theNamespace)
  @GetOperation('getNamespacePreferences', "a namespace's preferences")
  async getOfNamespace(
    @Param() { namespace }: NamespacePath,
    @Query() query: PreferencesQuery,
  ): Promise<TextMap> {
    return Object.fromEntries(await this.preferences.get([namespace], query.resolved));
  }

  @Put('namespaces/:namespace/preferences')
  @Needs('WRITE', theNamespace)
  @SetOperation('setNamespacePreferences', "a namespace's preferences")
  setOfNamespace(
    @Param() { namespace }: NamespacePath,
    @JsonBody() body: unknown,
    @TheCaller() caller: Caller | undefined,
  ): Promise<void> {
    return this.preferences.replace(caller, [namespace], readTextMap(body));
  }

  @Delete('namespaces/:namespace/preferences')
  @Needs('WRITE', theNamespace)
  @DeleteOperation('deleteNamespacePreferences', "a namespace's preferences")
  deleteOfNamespace(@Param() { namespace }: NamespacePath): Promise<void> {
    return this.preferences.remove([namespace]);
  }
}

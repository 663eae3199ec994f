import { Body, Controller, Delete, Get, Header, Param, Put } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';

import type { Caller } from '../authentication/caller';
import { entity } from '../authorization/authorizable';
import {
  AuditedAs,
  type EntityInPath,
  Needs,
  NeedsOnlyToken,
  TheCaller,
} from '../authorization/needs';
import { Operation } from '../http/operation';
import { NamespacePath } from '../namespaces/namespace.dto';
import { PutSecretDto, SecretMetadataDto, SecretPath } from './secret.dto';
import { SecretsService } from './secrets.service';

const theKey: EntityInPath = ({ namespace, name }) => entity.secureKey(namespace, name);

@ApiTags('secrets')
@Controller('v3/namespaces/:namespace/securekeys')
export class SecretsController {
  constructor(private readonly secrets: SecretsService) {}

  @Get()
  @NeedsOnlyToken()
  @Operation('listSecrets', 'Lists the secrets that the caller may read, without their values.')
  @ApiOkResponse({ type: [SecretMetadataDto], description: 'Their metadata, in order of name.' })
  list(
    @TheCaller() caller: Caller | undefined,
    @Param() { namespace }: NamespacePath,
  ): Promise<SecretMetadataDto[]> {
    return this.secrets.list(caller, namespace);
  }

  @Get(':name')
  @Needs('READ', theKey)
  @AuditedAs('get')
  @Operation('getSecret', "Gives a secret's value.")
  @ApiOkResponse({
    description: 'The bare value.',
    content: { 'text/plain': { schema: { type: 'string' }, example: 'change-me' } },
  })
  @Header('content-type', 'text/plain;charset=utf-8')
  @Header('cache-control', 'no-store')
  @Header('x-content-type-options', 'nosniff')
  get(@TheCaller() caller: Caller | undefined, @Param() key: SecretPath): Promise<string> {
    return this.secrets.read(caller, key);
  }

  @Get(':name/metadata')
  @Needs('READ', theKey)
  @AuditedAs('getMetadata')
  @Operation('getSecretMetadata', 'Describes a secret, without its value.')
  @ApiOkResponse({ type: SecretMetadataDto, description: 'Its metadata.' })
  getMetadata(
    @TheCaller() caller: Caller | undefined,
    @Param() key: SecretPath,
  ): Promise<SecretMetadataDto> {
    return this.secrets.readMetadata(caller, key);
  }

  @Put(':name')
  @Needs('ADMIN', theKey)
  @AuditedAs('put')
  @Operation('putSecret', 'Creates or replaces a secret.', [400, 404, 413])
  @ApiOkResponse({ description: 'It is stored. The body is empty.' })
  put(
    @TheCaller() caller: Caller | undefined,
    @Param() key: SecretPath,
    @Body() body: PutSecretDto,
  ): Promise<void> {
    return this.secrets.put(caller, key, body);
  }

  @Delete(':name')
  @Needs('ADMIN', theKey)
  @AuditedAs('delete')
  @Operation('deleteSecret', 'Deletes a secret, and the grants on it.')
  @ApiOkResponse({ description: 'It is gone. The body is empty.' })
  remove(@TheCaller() caller: Caller | undefined, @Param() key: SecretPath): Promise<void> {
    return this.secrets.remove(caller, key);
  }
}

import { CONNECTORS } from '@drover/runner/connections/all-connectors';
import { Controller, Get, Param } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';

import { NeedsAnyPrivilegeIn, theNamespace } from '../authorization/needs';
import { NameField } from '../http/fields';
import { Operation } from '../http/operation';
import { NamespacePath } from '../namespaces/namespace.dto';
import { NamespacesService } from '../namespaces/namespaces.service';
import { CDAP_VERSION, DATA_PIPELINE } from '../platform/artifacts';
import { CONNECTOR_TYPE, ConnectorDto } from './connection.dto';

class PipelineVersionPath extends NamespacePath {
  @NameField({ description: 'Every version has the same connectors.', example: CDAP_VERSION })
  readonly version!: string;
}

@ApiTags('connections')
@Controller(`v3/namespaces/:namespace/artifacts/${DATA_PIPELINE.name}/versions/:version`)
export class ConnectorsController {
  constructor(private readonly namespaces: NamespacesService) {}

  @Get(`extensions/${CONNECTOR_TYPE}`)
  @NeedsAnyPrivilegeIn(theNamespace)
  @Operation('listConnectors', 'Lists the kinds of connection.')
  @ApiOkResponse({ type: [ConnectorDto], description: 'The connectors.' })
  async list(@Param() { namespace }: PipelineVersionPath): Promise<ConnectorDto[]> {
    await this.namespaces.require(namespace);
    return CONNECTORS.map(({ name, category, description, artifact }) => ({
      name,
      type: CONNECTOR_TYPE,
      category,
      description,
      artifact,
    }));
  }
}

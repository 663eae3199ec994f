import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';

import type { Sample } from '@drover/runner/connections/samples/sample';
import { OUTPUT_FORMATS } from '@drover/formats/output/formats';
import { Injectable } from '@nestjs/common';

import type { Caller } from '../authentication/caller';
import { AuthorizationService } from '../authorization/authorization.service';
import { ApiError } from '../http/api-error';
import { BODY_COLUMN, type UploadHeaders } from '../workspaces/upload';
import type { WorkspaceKey } from '../workspaces/workspace.entity';
import { type WorkspaceData, WorkspacesService } from '../workspaces/workspaces.service';
import { propertiesOf } from './connection.dto';
import { type ConnectionName, entityOfConnection } from './connection-access';
import { ConnectionsService } from './connections.service';
import { DEFAULT_SAMPLE_LIMIT, type SampleRequestDto } from './source.dto';
import { SourcesService } from './sources.service';

/** Each form of sample is kept as the upload that reads back as the same rows. */
const UPLOAD_HEADERS: Record<Sample['form'], UploadHeaders> = {
  lines: { delimiter: '\\n', charset: 'UTF-8' },
  table: { mediaType: OUTPUT_FORMATS.parquet.mediaType },
  bytes: { mediaType: 'application/octet-stream' },
};

@Injectable()
export class SampledWorkspacesService {
  constructor(
    private readonly connections: ConnectionsService,
    private readonly sources: SourcesService,
    private readonly workspaces: WorkspacesService,
    private readonly authorization: AuthorizationService,
  ) {}

  /** Returns the new workspace's id. */
  async create(
    caller: Caller | undefined,
    connection: ConnectionName,
    request: SampleRequestDto,
  ): Promise<string> {
    const key = { namespace: connection.namespace, id: randomUUID() };
    await this.workspaces.store(caller, key, await this.take(caller, connection, request));
    return key.id;
  }

  /** Without a path, it samples the same one again. */
  async resample(
    caller: Caller | undefined,
    key: WorkspaceKey,
    request: SampleRequestDto,
  ): Promise<void> {
    const { sampleSpec } = await this.workspaces.get(key);
    if (!sampleSpec) {
      throw ApiError.badRequest(
        `The workspace '${key.id}' was not sampled from a connection. Upload the file again.`,
      );
    }
    const connection = { namespace: key.namespace, name: sampleSpec.connectionName };
    const data = await this.take(caller, connection, {
      ...request,
      path: request.path ?? sampleSpec.path,
    });
    // Without a name, a workspace that was deleted meanwhile does not come back.
    await this.workspaces.store(caller, key, { ...data, name: undefined });
  }

  private async take(
    caller: Caller | undefined,
    named: ConnectionName,
    request: SampleRequestDto,
  ): Promise<WorkspaceData> {
    await this.authorization.enforce(caller, 'READ', entityOfConnection(named));
    const connection = await this.connections.get(named);
    const { name, form, bytes, stage, warnings } = await this.sources.sample(
      caller,
      connection,
      request,
    );
    const { schema, ...plugin } = stage;
    const sampleRequest = {
      path: request.path ?? undefined,
      limit: request.limit ?? DEFAULT_SAMPLE_LIMIT,
      properties: Object.fromEntries(propertiesOf(request.properties)),
    };
    return {
      name,
      description: { ...UPLOAD_HEADERS[form], column: BODY_COLUMN },
      bytes: Readable.from([Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)]),
      sampleSpec: {
        connectionName: connection.name,
        connectionType: connection.plugin.name,
        path: sampleRequest.path,
        relatedPlugins: [{ schema, plugin }],
        supportedSampleTypes: [],
        sampleRequest,
        warnings: warnings.length > 0 ? warnings : undefined,
      },
    };
  }
}

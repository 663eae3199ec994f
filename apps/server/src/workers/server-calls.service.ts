import { Injectable } from '@nestjs/common';

import type { Caller } from '../authentication/caller';
import { entity } from '../authorization/authorizable';
import { AuthorizationService } from '../authorization/authorization.service';
import { patternOf } from '../authorization/entity-pattern';
import { BlobsService } from '../blobs/blobs.service';
import { ApiError } from '../http/api-error';
import { isName, LARGEST_INT } from '../http/fields';
import { WorkspaceMetrics } from '../metrics/sources/workspace-metrics.service';
import { SchemasService } from '../schemas/schemas.service';
import { entityOfWorkspace } from '../workspaces/workspace-access';
import { WorkspacesService } from '../workspaces/workspaces.service';
import type { ServerCalls } from './protocol';

/**
 * Answers a task's calls. What a recipe names is looked up only in the namespace of its request, and
 * needs READ. Workers cache only chunks, whose ids they learn from here on every run.
 */
@Injectable()
export class ServerCallsService {
  constructor(
    private readonly blobs: BlobsService,
    private readonly workspaces: WorkspacesService,
    private readonly schemas: SchemasService,
    private readonly authorization: AuthorizationService,
    private readonly metrics: WorkspaceMetrics,
  ) {}

  within(
    namespace: string,
    caller: Caller | undefined,
  ): Omit<ServerCalls, 'findSample' | 'lookUp' | 'readModules'> {
    return {
      readChunk: (blobId, position) => this.blobs.readChunk(blobId, position),

      readTable: async (name) => {
        const table = isName(name) ? await this.workspaces.findTable(namespace, name) : undefined;
        const named = entity.workspace(namespace, name);
        // The refusal is the same whether or not there is such a table.
        if (
          !(await this.authorization.allows(
            caller,
            'READ',
            table ? entityOfWorkspace(table) : named,
          ))
        )
          throw this.authorization.refusal(caller, 'READ', patternOf(named));
        if (table) {
          this.metrics.countRead(table);
          return { name: table.name, upload: table.upload };
        }
        throw ApiError.notFound(
          `There is no table '${name}'. Upload a CSV file to a workspace of that name.`,
        );
      },

      readSchema: async (id, version) => {
        await this.authorization.enforce(caller, 'READ', entity.schema(namespace, id));
        if (!isName(id) || Math.abs(version ?? 0) > LARGEST_INT) {
          throw ApiError.notFound('There is no such schema, or no such version of it.');
        }
        const schema = await this.schemas.get({ namespace, id });
        const found = await this.schemas.findVersion(schema, version);
        if (found) return { type: schema.type, specification: found.specification };
        throw ApiError.notFound(`The schema '${id}' has no version yet. Upload one.`);
      },
    };
  }
}

import type { Suggestion } from '@drover/runner/suggest/suggest-recipe';
import { Injectable } from '@nestjs/common';

import { BlobSweeper } from '../blobs/blob-sweeper.service';
import { RecipeWorkers } from '../workers/recipe-workers.service';
import type { WorkspaceKey } from '../workspaces/workspace.entity';
import { WorkspacesService } from '../workspaces/workspaces.service';

@Injectable()
export class SuggestionsService {
  constructor(
    private readonly workspaces: WorkspacesService,
    private readonly workers: RecipeWorkers,
    private readonly sweeper: BlobSweeper,
  ) {}

  async suggest(key: WorkspaceKey): Promise<Suggestion> {
    const { name, upload } = await this.workspaces.getFilled(key);
    const release = this.sweeper.hold(upload.blob.id);
    try {
      return await this.workers.run(
        'suggest',
        { name, upload },
        { namespace: key.namespace, isLong: true },
      );
    } finally {
      release();
    }
  }
}

import { type FileHandle, mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';

import type { Report } from '@drover/engine';
import type { FormatName } from '@drover/formats/output/formats';
import { Injectable } from '@nestjs/common';

import type { Caller } from '../authentication/caller';
import { BlobSweeper } from '../blobs/blob-sweeper.service';
import { ExecutionsService } from '../executions/executions.service';
import { contextOfWorkspace } from '../metrics/contexts';
import { RecipeMetrics } from '../metrics/sources/recipe-metrics.service';
import { RecipeWorkers } from '../workers/recipe-workers.service';
import type { WorkspaceKey } from '../workspaces/workspace.entity';
import { WorkspacesService } from '../workspaces/workspaces.service';
import type { ExportRequestDto } from './export.dto';

export interface ExportedFile {
  readonly workspaceName: string;
  readonly format: FormatName;
  readonly report: Report;
  /** Its name is already gone, so closing it frees the space. */
  readonly file: FileHandle;
}

@Injectable()
export class ExportsService {
  constructor(
    private readonly workspaces: WorkspacesService,
    private readonly executions: ExecutionsService,
    private readonly workers: RecipeWorkers,
    private readonly sweeper: BlobSweeper,
    private readonly metrics: RecipeMetrics,
  ) {}

  /**
   * The result goes through a temporary file. So a late column still joins the header, a failure is
   * an error and not a file cut short, and the counts are known before the first byte is sent.
   */
  async export(
    caller: Caller | undefined,
    key: WorkspaceKey,
    request: ExportRequestDto,
  ): Promise<ExportedFile> {
    const workspace = await this.workspaces.getFilled(key);
    const { name, upload } = workspace;
    const directives = await this.executions.directivesOf(
      caller,
      key.namespace,
      request,
      workspace.directives,
    );
    const rows = request.rows ?? 'written';
    const format = rows === 'rejected' ? 'jsonl' : (request.format ?? 'csv');
    const output = {
      columns: request.columns ?? undefined,
      guardFormulas: request.guardFormulas ?? true,
    };

    const folder = await mkdtemp(path.join(tmpdir(), 'drover-export-'));
    const target = path.join(folder, 'result');
    const release = this.sweeper.hold(upload.blob.id);
    try {
      const input = { directives, file: { name, upload }, format, output, rows, target };
      const execution = this.workers.run('exportRows', input, {
        namespace: key.namespace,
        caller,
        isLong: true,
      });
      const report = await this.metrics.measure(contextOfWorkspace(workspace), execution);
      return { workspaceName: name, format, report, file: await open(target) };
    } finally {
      release();
      await rm(folder, { recursive: true, force: true });
    }
  }
}

import { MEBIBYTE } from '@drover/formats/limits';
import { Injectable } from '@nestjs/common';

import type { Caller } from '../authentication/caller';
import { BlobSweeper } from '../blobs/blob-sweeper.service';
import { ExecutionsService } from '../executions/executions.service';
import { sampleOf } from '../executions/sampling.dto';
import { ApiError } from '../http/api-error';
import { RecipeWorkers } from '../workers/recipe-workers.service';
import type { WorkspaceKey } from '../workspaces/workspace.entity';
import { WorkspacesService } from '../workspaces/workspaces.service';
import {
  DEFAULT_BINS,
  DEFAULT_TOP_VALUES,
  type ProfileRequestDto,
  type ProfileResponseDto,
} from './profile.dto';
import { DEFAULT_ROWS_SHOWN, type TraceRequestDto, type TraceResponseDto } from './trace.dto';

const EVERY_ROW = { method: 'first', limit: Number.MAX_SAFE_INTEGER } as const;
/** Counting costs more than a recipe does, so a sample past both has the longer time limit. */
const LARGEST_QUICK_PROFILE = { rows: 10_000, bytes: 4 * MEBIBYTE };

/** Looks into a recipe or its result, and stores nothing. The default recipe is the workspace's. */
@Injectable()
export class InspectionService {
  constructor(
    private readonly workspaces: WorkspacesService,
    private readonly executions: ExecutionsService,
    private readonly workers: RecipeWorkers,
    private readonly sweeper: BlobSweeper,
  ) {}

  async trace(
    caller: Caller | undefined,
    key: WorkspaceKey,
    request: TraceRequestDto,
  ): Promise<TraceResponseDto> {
    const { namespace } = key;
    const workspace = await this.workspaces.getFilled(key);
    const directives = await this.executions.directivesOf(
      caller,
      namespace,
      request,
      workspace.directives,
    );
    const { step, limit, changedOnly } = request;
    const detail = step
      ? { step, limit: limit ?? DEFAULT_ROWS_SHOWN, changedOnly: changedOnly ?? false }
      : undefined;

    const input = { directives, sample: sampleOf(workspace, request.sampling), detail };
    const trace = await this.workers.run('trace', input, { namespace, caller });
    if (detail && !trace.detail && !trace.failure) {
      const message = `must be at most ${trace.steps.length}, the number of steps in the recipe`;
      throw ApiError.badFields([{ field: 'step', message }]);
    }
    return trace;
  }

  async profile(
    caller: Caller | undefined,
    key: WorkspaceKey,
    request: ProfileRequestDto,
  ): Promise<ProfileResponseDto> {
    const { namespace } = key;
    const isWhole = request.whole ?? false;
    if (isWhole && request.sampling) {
      throw ApiError.badFields([
        { field: 'sampling', message: "must not be given beside 'whole'" },
      ]);
    }
    const workspace = await this.workspaces.getFilled(key);
    const directives = await this.executions.directivesOf(
      caller,
      namespace,
      request,
      workspace.directives,
    );
    const { file, sampling } = sampleOf(workspace, request.sampling);
    const input = {
      directives,
      sample: { file, sampling: isWhole ? EVERY_ROW : sampling },
      options: {
        topValues: request.topValues ?? DEFAULT_TOP_VALUES,
        bins: request.bins ?? DEFAULT_BINS,
      },
    };

    const { rows, bytes } = LARGEST_QUICK_PROFILE;
    const isLong = isWhole || (sampling.limit > rows && file.upload.blob.size > bytes);
    const release = this.sweeper.hold(file.upload.blob.id);
    try {
      const profile = await this.workers.run('profile', input, { namespace, caller, isLong });
      return isWhole ? { ...profile, sampling: undefined } : profile;
    } finally {
      release();
    }
  }
}

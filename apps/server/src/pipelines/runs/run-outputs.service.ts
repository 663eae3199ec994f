import type { FileHandle } from 'node:fs/promises';
import path from 'node:path';

import { FileRoots } from '@drover/runner/connections/files/file-roots';
import { Injectable } from '@nestjs/common';

import type { Caller } from '../../authentication/caller';
import { entity } from '../../authorization/authorizable';
import { AuthorizationService } from '../../authorization/authorization.service';
import { ApiError } from '../../http/api-error';
import { Settings } from '../../settings/settings';
import { outputsOf } from './run.dto';
import type { RunOutputPath } from './run-request.dto';
import { RunsService } from './runs.service';

export interface OpenOutput {
  readonly stage: string;
  readonly name: string;
  /** The caller closes it. */
  readonly file: FileHandle;
}

@Injectable()
export class RunOutputs {
  constructor(
    private readonly settings: Settings,
    private readonly authorization: AuthorizationService,
    private readonly runs: RunsService,
  ) {}

  /** The rows were read with the starter's privileges, so seeing the run is not enough for others. */
  async open(caller: Caller | undefined, wanted: RunOutputPath): Promise<OpenOutput> {
    const run = await this.runs.get(wanted);
    if (run.actors.starter?.name !== caller?.name) {
      const application = entity.application(run.namespace, run.application);
      await this.authorization.enforce(caller, 'ADMIN', application);
    }

    const outputs = outputsOf(run);
    const output = outputs.at(wanted.index);
    if (!output) throw ApiError.notFound(`The run's 'outputs' has ${outputs.length} files.`);
    const { fileRoots, privatePaths } = this.settings;
    const roots = await FileRoots.of(fileRoots, privatePaths).catch(() => undefined);
    const entry = path.isAbsolute(output.path) ? await roots?.tryOpen(output.path) : undefined;
    if (entry?.stats.isFile())
      return { stage: output.stage, name: path.basename(output.path), file: entry.handle };

    await entry?.handle.close();
    throw ApiError.notFound(`'${output.path}' is not among this server's files.`);
  }
}

import type { ArtifactWork } from '@drover/hub';
import { Injectable } from '@nestjs/common';

import { ArtifactsService } from '../../artifacts/artifacts.service';
import { StoredArtifacts } from '../../artifacts/stored-artifacts.service';
import type { StepResultDto } from '../install.dto';
import { alreadyThere, type Installer, isCreated, resultOf } from './step';

@Injectable()
export class ArtifactStep {
  constructor(
    private readonly artifacts: ArtifactsService,
    private readonly stored: StoredArtifacts,
  ) {}

  /** Once an administrator has added the code, anyone can install the rest of its package. */
  async add({ caller, namespace }: Installer, work: ArtifactWork): Promise<StepResultDto> {
    const { name, version } = work;
    const artifact = { type: 'artifact', id: name } as const;
    const isNew =
      !(await this.stored.find({ namespace, name, version })) &&
      (await isCreated(this.artifacts.add(caller, { ...work, namespace })));
    return isNew
      ? resultOf('done', `Added the artifact '${name}' ${version}.`, artifact)
      : alreadyThere(artifact);
  }
}

import type { PipelineWork } from '@drover/hub';
import { Injectable } from '@nestjs/common';

import { ApiError } from '../../http/api-error';
import { ValidationPipe } from '../../http/validation.pipe';
import { ApplicationsService } from '../../pipelines/applications/applications.service';
import { DeploymentsService } from '../../pipelines/applications/deployments.service';
import { SaveDraftDto } from '../../pipelines/drafts/draft.dto';
import { DraftsService } from '../../pipelines/drafts/drafts.service';
import type { StepResultDto } from '../install.dto';
import { alreadyThere, type Installer, isCreated, requireName, resultOf } from './step';

@Injectable()
export class PipelineStep {
  constructor(
    private readonly applications: ApplicationsService,
    private readonly deployments: DeploymentsService,
    private readonly drafts: DraftsService,
  ) {}

  /** A package is older than the server, so its versions are upgraded as the editor's import does. */
  async deploy({ caller, namespace }: Installer, work: PipelineWork): Promise<StepResultDto> {
    const name = applicationNameOf(work.name);
    const pipeline = { type: 'pipeline', id: name } as const;
    const deployment = { caller, path: { namespace, application: name }, upgrade: true };
    // One that is there is skipped even if the package's own would no longer deploy.
    const isNew =
      !(await this.applications.exists(deployment.path)) &&
      (await isCreated(this.deployments.deploy(deployment, work.exported, 'new')));
    return isNew
      ? resultOf('done', `Deployed the pipeline '${name}'.`, pipeline)
      : alreadyThere(pipeline);
  }

  async saveDraft({ namespace }: Installer, work: PipelineWork): Promise<StepResultDto> {
    const { name, exported } = work;
    requireName(name, "A draft's name");
    const content = new ValidationPipe().transform(exported, {
      type: 'body',
      metatype: SaveDraftDto,
    }) as SaveDraftDto;
    const draft = { type: 'draft', id: name } as const;
    return (await this.drafts.create({ namespace, draft: name }, content))
      ? resultOf('done', `Saved the draft '${name}'.`, draft)
      : alreadyThere(draft);
  }
}

/** Packages have names such as 'SFDC Lead Dump', and an application's name has no spaces. */
function applicationNameOf(written: string): string {
  const name = written.trim().replace(/\s+/g, '_');
  if (/^[\w-]{1,255}$/.test(name)) return name;
  throw ApiError.badRequest(
    `The pipeline's name '${written}' must have 1 to 255 ASCII letters, digits, _ or -.`,
  );
}

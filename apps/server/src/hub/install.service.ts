import { describePackage, HubList, type PackageId, planInstall, type Work } from '@drover/hub';
import { Injectable } from '@nestjs/common';

import { AuditLog } from '../audit/audit-log.service';
import { AuthorizationService } from '../authorization/authorization.service';
import { ApiError } from '../http/api-error';
import { SYSTEM_NAMESPACE } from '../namespaces/namespace.entity';
import { NamespacesService } from '../namespaces/namespaces.service';
import type { InstallDto, InstallReportDto, StepReportDto, StepResultDto } from './install.dto';
import { ArtifactStep } from './steps/artifact-step.service';
import { DataStep } from './steps/data-step.service';
import { PipelineStep } from './steps/pipeline-step.service';
import { RecipeStep } from './steps/recipe-step.service';
import { type Installer, resultOf } from './steps/step';

export const INSTALL_OPERATION = 'installPackage';

/** Nothing is rolled back and nothing is overwritten, so a failed install is simply run again. */
@Injectable()
export class InstallService {
  constructor(
    private readonly hubs: HubList,
    private readonly namespaces: NamespacesService,
    private readonly authorization: AuthorizationService,
    private readonly audit: AuditLog,
    private readonly recipes: RecipeStep,
    private readonly data: DataStep,
    private readonly pipelines: PipelineStep,
    private readonly artifacts: ArtifactStep,
  ) {}

  async install(installer: Installer, request: InstallDto): Promise<InstallReportDto> {
    const { caller, namespace } = installer;
    if (namespace === SYSTEM_NAMESPACE)
      throw ApiError.badRequest(`The namespace '${namespace}' is the server's own. Use another.`);
    // While authentication is off, the first step that stores anything makes the namespace.
    if (this.authorization.isOn) await this.namespaces.require(namespace);

    const from = await this.hubs.openToInstall(request.marketHost ?? undefined);
    const { name, version, steps } = await planInstall(from, {
      name: request.name,
      version: request.version ?? undefined,
      overrides: new Map(Object.entries(request.arguments ?? {})),
      acceptsLicense: request.acceptLicense === true,
    });

    const reports: StepReportDto[] = [];
    for (const { of, type, label, work } of steps) {
      const result = await this.attempt(installer, work, reports);
      reports.push({ package: of.name, version: of.version, type, label, ...result });
    }

    const outcome = outcomeOf(reports);
    this.audit.record({
      caller,
      operation: INSTALL_OPERATION,
      outcome: outcome === 'failed' ? 'failed' : 'allowed',
      entity: `namespace:${namespace}`,
      details: { marketHost: from.url, package: name, version },
    });
    return { name, version, outcome, steps: reports };
  }

  /** A later step may build on an earlier one, so none runs after a failure. */
  private async attempt(
    installer: Installer,
    work: Work,
    earlier: readonly StepReportDto[],
  ): Promise<StepResultDto> {
    const failed = earlier.findIndex(({ status }) => status === 'failed');
    if (failed >= 0) return resultOf('skipped', `Not run, since step ${failed + 1} failed.`);
    try {
      return await this.take(installer, work, earlier);
    } catch (error) {
      if (error instanceof ApiError) return resultOf('failed', error.message);
      throw error;
    }
  }

  private take(
    installer: Installer,
    work: Work,
    earlier: readonly StepReportDto[],
  ): Promise<StepResultDto> | StepResultDto {
    switch (work.kind) {
      case 'recipe':
        return this.recipes.save(installer, work);
      case 'data':
        return this.data.load(installer, work);
      case 'pipeline':
        return this.pipelines.deploy(installer, work);
      case 'draft':
        return this.pipelines.saveDraft(installer, work);
      case 'artifact':
        return this.artifacts.add(installer, work);
      case 'instructions':
        return {
          ...resultOf('done', 'Follow these instructions.'),
          instructions: work.instructions,
        };
      case 'package':
        return summaryOf(work.id, earlier);
      case 'unsupported':
        return resultOf('unsupported', work.reason);
      case 'broken':
        return resultOf('failed', work.reason);
    }
  }
}

/** A package that another needs has had its steps already. Instructions alone change nothing. */
function summaryOf(id: PackageId, earlier: readonly StepReportDto[]): StepResultDto {
  const own = earlier.filter((step) => step.package === id.name && step.version === id.version);
  if (own.some(({ status }) => status === 'unsupported'))
    return resultOf('unsupported', `${describePackage(id)} has a step that Drover cannot take.`);
  return own.some(({ status, instructions }) => status === 'done' && !instructions)
    ? resultOf('done', `Installed ${describePackage(id)}.`)
    : resultOf('skipped', `${describePackage(id)} had nothing left to install.`);
}

function outcomeOf(reports: readonly StepReportDto[]): InstallReportDto['outcome'] {
  const statuses = new Set(reports.map(({ status }) => status));
  if (statuses.has('failed')) return 'failed';
  return statuses.has('unsupported') ? 'partial' : 'complete';
}

import { Allowance } from '../allowance';
import { describePackage, type PackageId } from '../file-names';
import { HubError } from '../hub-error';
import type { TrustedHub } from '../hub-list';
import { openPackageFiles } from './package-files';
import { type PackageRequest, resolvePackages } from './resolve-packages';
import type { Step } from './work';
import { workOf } from './work-of-action';

export interface InstallRequest extends PackageRequest {
  /** It covers the packages that this one installs, too. */
  readonly acceptsLicense: boolean;
}

export interface InstallPlan extends PackageId {
  /** Those of the packages that it needs come first. */
  readonly steps: readonly Step[];
}

/** Fetches and verifies everything, so that no step starts unless every signature holds. */
export async function planInstall(from: TrustedHub, request: InstallRequest): Promise<InstallPlan> {
  const packages = await resolvePackages(from, request);
  const licensed = packages.filter(({ license }) => license !== undefined);
  if (licensed.length > 0 && !request.acceptsLicense) {
    const names = licensed.map(({ entry }) => describePackage(entry)).join(', ');
    const cure = 'Read it, and then install with acceptLicense.';
    throw new HubError('invalid', `The license of ${names} has not been accepted. ${cure}`);
  }

  const allowance = Allowance.forPackage(from.maxPackageMebibytes);
  const steps: Step[] = [];
  for (const { entry, actions } of packages) {
    const id = { name: entry.name, version: entry.version };
    const files = await openPackageFiles(from, id, allowance);
    for (const action of actions) {
      const { type, label } = action;
      steps.push({ of: id, type, label, work: await workOf(action, files, id) });
    }
  }
  const { name, version } = packages[packages.length - 1].entry;
  return { name, version, steps };
}

import { Allowance } from '../allowance';
import type { CatalogEntry } from '../catalog/entry';
import { chooseEntry, requireCompatible } from '../catalog/select';
import { describePackage, LICENSE_FILE, type PackageId, SPEC_FILE } from '../file-names';
import { HubError } from '../hub-error';
import type { TrustedHub } from '../hub-list';
import { ActionArguments, StepProblem } from '../spec/action-arguments';
import { applyOverrides, type Overrides } from '../spec/overrides';
import { type Action, readSpec } from '../spec/spec';
import { readSigned } from './package-files';
import { dependencyOf, INSTALL_PACKAGE } from './work-of-action';

const MOST_PACKAGES = 100;

export interface PackageRequest {
  readonly name: string;
  /** By default, the newest that is compatible. */
  readonly version?: string;
  /** They reach the package's own actions, and not those of the packages that it installs. */
  readonly overrides?: Overrides;
}

export interface ResolvedPackage {
  readonly entry: CatalogEntry;
  readonly actions: readonly Action[];
  /** The terms to accept before installing, if there are any. */
  readonly license?: string;
}

/** The verified specs of a package and of all that it installs, each after those that it needs. */
export async function resolvePackages(
  from: TrustedHub,
  request: PackageRequest,
): Promise<ResolvedPackage[]> {
  const catalog = await from.hub.catalog();
  const allowance = Allowance.forDocument();
  const resolved = new Map<string, ResolvedPackage>();

  async function visit(wanted: PackageRequest, chain: readonly string[]): Promise<void> {
    const listed = chooseEntry(catalog, wanted.name, wanted.version);
    const key = describePackage(listed);
    if (chain.includes(key)) throw cycleThrough([...chain, key]);
    if (resolved.has(key)) return;
    if (resolved.size + chain.length >= MOST_PACKAGES)
      throw new HubError('invalid', `${chain[0]} installs more than ${MOST_PACKAGES} packages.`);

    const found = await readPackage(from, listed, allowance);
    const actions = applyOverrides(found.actions, wanted.overrides ?? new Map());
    for (const dependency of dependenciesOf(actions)) await visit(dependency, [...chain, key]);
    resolved.set(key, { ...found, actions });
  }

  await visit(request, []);
  return [...resolved.values()];
}

/** An action that names no package is left out here, and fails in its turn. */
export function dependenciesOf(actions: readonly Action[]): PackageId[] {
  return actions
    .filter(({ type }) => type === INSTALL_PACKAGE)
    .flatMap((action) => {
      try {
        return [dependencyOf(new ActionArguments(action))];
      } catch (error) {
        if (error instanceof StepProblem) return [];
        throw error;
      }
    });
}

export function cycleThrough(chain: readonly string[]): HubError {
  return new HubError(
    'invalid',
    `The packages install each other in a cycle: ${chain.join(' > ')}.`,
  );
}

async function readPackage(
  from: TrustedHub,
  listed: CatalogEntry,
  allowance: Allowance,
): Promise<ResolvedPackage> {
  const licenseFile = await from.hub.looseFile(listed, LICENSE_FILE, allowance);
  const bytes = await readSigned(from, listed, SPEC_FILE, allowance);
  if (!bytes)
    throw new HubError('missing', `The hub has no ${SPEC_FILE} for ${describePackage(listed)}.`);

  // The catalogue is not signed, so the spec has the last word.
  const { entry, actions } = readSpec(listed, bytes);
  requireCompatible(entry);
  const license = licenseFile?.toString() ?? licenseNamedIn(entry) ?? licenseNamedIn(listed);
  return { entry, actions, license };
}

function licenseNamedIn({ license, licenseInfo }: CatalogEntry): string | undefined {
  return [license, licenseInfo?.name, licenseInfo?.url].filter(Boolean).join('\n') || undefined;
}

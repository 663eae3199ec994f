import { isFolderName, type PackageId } from '../file-names';
import { isMembers, isText, itemsOf, type Members, membersOf, textOf } from '../json';

/** One version of a package, as `packages.json` lists it. */
export interface CatalogEntry extends PackageId {
  readonly label: string;
  readonly description: string;
  readonly author: string;
  readonly org: string;
  /** In seconds since 1970. */
  readonly created: number;
  readonly categories: readonly string[];
  /** An artifact range. Without one, any version will do. */
  readonly cdapVersion?: string;
  readonly beta: boolean;
  readonly paid: boolean;
  readonly paidLink?: string;
  readonly license?: string;
  readonly licenseInfo?: { readonly name: string; readonly url: string };
  readonly changelog?: readonly string[];
}

export interface Category {
  readonly name: string;
  readonly hasIcon: boolean;
}

/** From a spec, or from a hub's own listing. A field of the wrong type counts as absent. */
export function entryOf({ name, version }: PackageId, fields: Members): CatalogEntry {
  const { created, licenseInfo } = fields;
  const paidLink = textOf(fields.paidLink);
  const changelog = [fields.changelog].flat().filter(isText);
  return {
    name,
    version,
    label: textOf(fields.label) ?? name,
    description: textOf(fields.description) ?? '',
    author: textOf(fields.author) ?? '',
    org: textOf(fields.org) ?? '',
    created: Number.isSafeInteger(created) ? Number(created) : 0,
    categories: [...new Set(itemsOf(fields.categories).filter(isText))],
    cdapVersion: textOf(fields.cdapVersion) ?? rangeOfDependency(fields),
    beta: fields.beta === true || fields.preview === true,
    paid: fields.paid === true || paidLink !== undefined,
    paidLink,
    license: textOf(fields.license),
    licenseInfo: isMembers(licenseInfo)
      ? { name: textOf(licenseInfo.name) ?? '', url: textOf(licenseInfo.url) ?? '' }
      : undefined,
    changelog: changelog.length > 0 ? changelog : undefined,
  };
}

/** An item that names no folder could never be fetched, and is left out. */
export function entriesOf(listing: readonly unknown[]): CatalogEntry[] {
  return listing.filter(isMembers).flatMap((fields) => {
    const { name, version } = fields;
    const isUsable = isText(name) && isText(version) && [name, version].every(isFolderName);
    return isUsable ? [entryOf({ name, version }, fields)] : [];
  });
}

export function sortedByLabel(entries: readonly CatalogEntry[]): CatalogEntry[] {
  return entries.toSorted((first, second) => compareIgnoringCase(first.label, second.label));
}

export function categoryNamesOf(entries: readonly CatalogEntry[]): string[] {
  return [...new Set(entries.flatMap(({ categories }) => categories))].sort(compareIgnoringCase);
}

/** The earlier specs gave the ends of the range apart, and either may be left open. */
function rangeOfDependency({ dependencies }: Members): string | undefined {
  const { minVersion, maxVersion } = membersOf(membersOf(dependencies).cdap);
  const [low, high] = [textOf(minVersion), textOf(maxVersion)];
  if (low === high) return low;
  return `[${low ?? '0'},${high ?? '999999'})`;
}

function compareIgnoringCase(first: string, second: string): number {
  const [one, other] = [first.toLowerCase(), second.toLowerCase()];
  return Number(one > other) - Number(one < other);
}

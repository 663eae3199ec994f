// Reads a hub that has only the earlier groups API, as if it were a static one.
import { Allowance } from '../allowance';
import { type CatalogEntry, entryOf } from '../catalog/entry';
import { ICON_FILE, isFolderName, type PackageId } from '../file-names';
import { HubError } from '../hub-error';
import { isMembers, isText, itemsOf, type Members, membersOf, parseJson } from '../json';
import type { Source } from '../sources/source';
import { VERSION_FILES } from './version-files';

/** A hub's listings decide how many requests follow, so they are bounded. */
const MOST_REQUESTS = 2000;

export class GroupsReader {
  /** The group of each package, by the package's name. */
  private readonly groups = new Map<string, string>();
  private readonly allowance = Allowance.forDocument();
  private requests = 0;

  private constructor(private readonly source: Source) {}

  /** Undefined when the hub has no groups. */
  static async open(source: Source): Promise<GroupsReader | undefined> {
    const reader = new GroupsReader(source);
    const listing = await reader.readJson('groups');
    if (!Array.isArray(listing)) return undefined;
    for (const [group] of itemsBy('name', listing)) {
      for (const [name] of itemsBy('name', await reader.readJson(`groups/${group}/packages`)))
        reader.groups.set(name, group);
    }
    return reader;
  }

  async catalog(): Promise<CatalogEntry[]> {
    const entries: CatalogEntry[] = [];
    for (const [name, group] of this.groups) {
      const folder = `groups/${group}/packages/${name}/versions`;
      for (const [version, fields] of itemsBy('version', await this.readJson(folder))) {
        // Only the spec says which releases of CDAP a version is for.
        const spec = membersOf(await this.readSpec(`${folder}/${version}/spec`));
        entries.push(entryOf({ name, version }, { ...spec, ...fields, categories: [group] }));
      }
    }
    return entries;
  }

  /** Where a file of the static layout is, if this API has a place for it. */
  pathOf({ name, version }: PackageId, file: string): string | undefined {
    const group = this.groups.get(name);
    if (group === undefined) return undefined;
    const folder = `groups/${group}/packages/${name}`;
    if (file === ICON_FILE) return `${folder}/icon`;
    const versionFile = VERSION_FILES.find(({ inStatic }) => inStatic === file)?.inGroups;
    return versionFile && `${folder}/versions/${version}/${versionFile}`;
  }

  /** A spec that is not JSON keeps only its own package from being installed. */
  private async readSpec(path: string): Promise<unknown> {
    const bytes = await this.read(path);
    try {
      return bytes && parseJson(bytes, path, 'invalid');
    } catch {
      return undefined;
    }
  }

  private async readJson(path: string): Promise<unknown> {
    const bytes = await this.read(path);
    return bytes && parseJson(bytes, `The hub's ${path}`, 'unavailable');
  }

  private read(path: string): Promise<Buffer | undefined> {
    if (++this.requests <= MOST_REQUESTS) return this.source.read(path, this.allowance);
    throw new HubError('unavailable', `Listing the hub takes over ${MOST_REQUESTS} requests.`);
  }
}

/** Each item of a listing, after the folder that its member `key` names. */
function itemsBy(key: string, listing: unknown): [string, Members][] {
  return itemsOf(listing)
    .filter(isMembers)
    .flatMap((item): [string, Members][] => {
      const folder = item[key];
      return isText(folder) && isFolderName(folder) ? [[folder, item]] : [];
    });
}

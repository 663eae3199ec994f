import { Allowance } from './allowance';
import { unpackArchive } from './archives/unpack';
import {
  type CatalogEntry,
  type Category,
  categoryNamesOf,
  entriesOf,
  sortedByLabel,
} from './catalog/entry';
import {
  ARCHIVE_FILE,
  CATALOG_FILE,
  CATEGORIES_FILE,
  ICON_FILE,
  LICENSE_FILE,
  METADATA_FILE,
  type PackageId,
  pathInHub,
  staysInside,
} from './file-names';
import { answerGroups } from './groups/answer-groups';
import { GroupsReader } from './groups/read-groups';
import { HubError } from './hub-error';
import { isMembers, itemsOf, jsonBytes, membersOf, parseJson, textOf } from './json';
import type { Source } from './sources/source';

const PACKAGE_FILE = /^packages\/([^/]+)\/([^/]+)\/(.+)$/;
const CATEGORY_ICON = /^categories\/([^/]+)\/icon\.png$/;
const GROUPS_PATH = /^groups(?:\/|$)/;
const NEVER_ARCHIVED = new Set([ARCHIVE_FILE, ICON_FILE, LICENSE_FILE]);

type Layout = { readonly listing: Buffer; readonly groups?: never } | { groups: GroupsReader };

/** A hub in any of its layouts. It remembers the catalogue, so make one for each request. */
export class Hub {
  private layout?: Promise<Layout>;

  constructor(
    private readonly source: Source,
    private readonly maxPackageMebibytes: number,
  ) {}

  /** Undefined when `metadata.json` cannot be read. */
  async displayName(): Promise<string | undefined> {
    try {
      return textOf(membersOf(await this.readJson(METADATA_FILE)).name)?.trim() || undefined;
    } catch (error) {
      if (error instanceof HubError) return undefined;
      throw error;
    }
  }

  async catalog(): Promise<CatalogEntry[]> {
    const layout = await this.findLayout();
    if (layout.groups) return sortedByLabel(await layout.groups.catalog());
    const listing = parseJson(layout.listing, `The hub's ${CATALOG_FILE}`, 'unavailable');
    if (Array.isArray(listing)) return entriesOf(listing);
    throw new HubError('unavailable', `The hub's ${CATALOG_FILE} is not a list.`);
  }

  async categories(): Promise<Category[]> {
    const listed = await this.readJson(CATEGORIES_FILE);
    if (listed === undefined)
      return categoryNamesOf(await this.catalog()).map((name) => ({ name, hasIcon: false }));
    return itemsOf(listed)
      .filter(isMembers)
      .flatMap(({ name, hasIcon }) =>
        typeof name === 'string' ? [{ name, hasIcon: hasIcon === true }] : [],
      );
  }

  /** A file that lies beside the spec, and not in the archive. */
  async looseFile(id: PackageId, file: string, allowance: Allowance): Promise<Buffer | undefined> {
    const { groups } = await this.findLayout();
    const path = groups ? groups.pathOf(id, file) : pathInHub(id, file);
    return path === undefined ? undefined : this.source.read(path, allowance);
  }

  /** A file of any layout. What this hub's own layout lacks is made from what it has. */
  async file(path: string): Promise<Buffer | undefined> {
    if (!staysInside(path)) throw new HubError('invalid', `The path '${path}' leaves the hub.`);
    const allowance = Allowance.forPackage(this.maxPackageMebibytes);
    if (GROUPS_PATH.test(path)) {
      const { groups } = await this.findLayout();
      return groups ? this.source.read(path, allowance) : answerGroups(this, path);
    }
    if (path === CATALOG_FILE) {
      const layout = await this.findLayout();
      const entries = await this.catalog();
      return layout.groups ? jsonBytes(entries) : layout.listing;
    }
    return (await this.source.read(path, allowance)) ?? this.substitute(path, allowance);
  }

  private async substitute(path: string, allowance: Allowance): Promise<Buffer | undefined> {
    if (path === CATEGORIES_FILE) return jsonBytes(await this.categories());
    const group = CATEGORY_ICON.exec(path)?.[1];
    if (group !== undefined) {
      const { groups } = await this.findLayout();
      return groups && this.source.read(`groups/${group}/icon`, allowance);
    }

    const match = PACKAGE_FILE.exec(path);
    if (!match) return undefined;
    const [, name, version, file] = match;
    const id = { name, version };
    const moved = (await this.findLayout()).groups?.pathOf(id, file);
    if (moved !== undefined) return this.source.read(moved, allowance);
    if (NEVER_ARCHIVED.has(file) || file.endsWith('.asc')) return undefined;
    const archive = await this.looseFile(id, ARCHIVE_FILE, allowance);
    return (
      archive && (await unpackArchive(archive, pathInHub(id, ARCHIVE_FILE), allowance)).get(file)
    );
  }

  private findLayout(): Promise<Layout> {
    return (this.layout ??= this.readLayout());
  }

  private async readLayout(): Promise<Layout> {
    const listing = await this.source.read(CATALOG_FILE, Allowance.forDocument());
    if (listing) return { listing };
    const groups = await GroupsReader.open(this.source);
    if (groups) return { groups };
    const cure = 'Check its address, which includes any version, such as /v2.';
    throw new HubError('unavailable', `The hub has no ${CATALOG_FILE}. ${cure}`);
  }

  private async readJson(path: string): Promise<unknown> {
    const bytes = await this.source.read(path, Allowance.forDocument());
    return bytes && parseJson(bytes, `The hub's ${path}`, 'unavailable');
  }
}

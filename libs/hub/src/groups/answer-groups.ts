// Answers the earlier groups API from a static hub. Each category stands for a group.
import { type CatalogEntry, sortedByLabel } from '../catalog/entry';
import { firstOfEachName, newestFirst } from '../catalog/select';
import { ICON_FILE, pathInHub } from '../file-names';
import type { Hub } from '../hub';
import { jsonBytes } from '../json';
import { VERSION_FILES } from './version-files';

const ROUTE =
  /^groups\/([^/]+)\/(?:icon|(packages)(?:\/([^/]+)\/(?:(icon)|versions(?:\/([^/]+)\/([^/]+))?))?)$/;

export async function answerGroups(hub: Hub, path: string): Promise<Buffer | undefined> {
  if (path === 'groups') {
    const categories = await hub.categories();
    return jsonBytes(categories.map(({ name }) => ({ name, label: name, description: '' })));
  }
  const parts: (string | undefined)[] = ROUTE.exec(path) ?? [];
  const [, group, packages, name, icon, version, file] = parts;
  if (group === undefined) return undefined;
  if (!packages) return hub.file(`categories/${group}/${ICON_FILE}`);

  const entries = newestFirst(await hub.catalog()).filter(
    (entry) => entry.categories.includes(group) && (name === undefined || entry.name === name),
  );
  if (entries.length === 0) return undefined;
  if (name === undefined) return jsonBytes(sortedByLabel(firstOfEachName(entries)).map(packageOf));
  if (icon) return hub.file(pathInHub(entries[0], ICON_FILE));
  if (version === undefined) return jsonBytes(entries.map(versionOf));

  const staticFile = VERSION_FILES.find(({ inGroups }) => inGroups === file)?.inStatic;
  return staticFile === undefined ? undefined : hub.file(pathInHub({ name, version }, staticFile));
}

function packageOf({ name, label, description, author, org }: CatalogEntry): object {
  return { name, label, description, author, org };
}

function versionOf(entry: CatalogEntry): object {
  const { version, created, changelog = [] } = entry;
  return { ...packageOf(entry), version, created, changelog };
}

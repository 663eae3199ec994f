import { createRequire } from 'node:module';
import path from 'node:path';

import type { Allowance } from '../allowance';
import { sortedByLabel } from '../catalog/entry';
import { CATALOG_FILE } from '../file-names';
import { jsonBytes } from '../json';
import { findPackages, readSpecIn } from '../publish/hub-folder';
import { FolderSource } from './folder-source';

/** The packages that come with Drover. Their catalogue is made on request, so it is never stale. */
export class BuiltInSource extends FolderSource {
  constructor() {
    const manifest = createRequire(__filename).resolve('drover/package.json');
    super(path.join(path.dirname(manifest), 'libs/hub/built-in'));
  }

  override async read(name: string, allowance: Allowance): Promise<Buffer | undefined> {
    if (name !== CATALOG_FILE) return super.read(name, allowance);
    const ids = await findPackages(this.folder);
    const specs = await Promise.all(ids.map((id) => readSpecIn(this, id)));
    return jsonBytes(sortedByLabel(specs.map(({ entry }) => entry)));
  }
}

import { createHash } from 'node:crypto';

import { type Authorizable, entity } from '../authorization/authorizable';
import {
  type AccessRule,
  type EntityInPath,
  theNamespace,
  unlessRefused,
} from '../authorization/needs';
import { readFileName } from './read-upload-headers';
import type { WorkspaceKey } from './workspace.entity';

export function entityOfWorkspace({ namespace, id }: WorkspaceKey): Authorizable {
  return entity.workspace(namespace, id);
}

export const theWorkspace: EntityInPath = ({ namespace, id }) => entity.workspace(namespace, id);

/** As in CDAP, so that the same name again replaces the data and keeps the recipe. */
export function idOfFile(name: string): string {
  return createHash('md5').update(name).digest('hex');
}

/** WRITE on the workspace that the `file` header picks, or on the namespace if it picks none. */
export const WRITE_ON_UPLOADED_FILE: AccessRule = {
  check({ caller, path, request, authorization }) {
    const name = unlessRefused(() => readFileName(request.headers));
    const target =
      name === undefined ? theNamespace(path) : entity.workspace(path.namespace, idOfFile(name));
    return authorization.enforce(caller, 'WRITE', target);
  },
};

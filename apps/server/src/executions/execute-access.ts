import { entity } from '../authorization/authorizable';
import { type AccessRule, theNamespace } from '../authorization/needs';

/** READ on the workspace that the body names, or on the namespace if it names none. */
export const READ_ON_NAMED_WORKSPACE: AccessRule = {
  readsBody: true,
  check({ caller, path, request, authorization }) {
    const name = (request.body as { workspace?: { name?: unknown } } | undefined)?.workspace?.name;
    const target =
      typeof name === 'string' ? entity.workspace(path.namespace, name) : theNamespace(path);
    return authorization.enforce(caller, 'READ', target);
  },
};

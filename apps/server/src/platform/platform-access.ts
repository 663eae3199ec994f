import { entity } from '../authorization/authorizable';
import type { EntityInPath } from '../authorization/needs';
import { SYSTEM_NAMESPACE } from '../namespaces/namespace.entity';

/** Front-ends probe `system` for every user, and no one is given privileges there. */
export const theProbedNamespace: EntityInPath = ({ namespace }) =>
  namespace === SYSTEM_NAMESPACE ? entity.instance() : entity.namespace(namespace);

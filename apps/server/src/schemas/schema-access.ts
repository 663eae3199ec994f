import { entity } from '../authorization/authorizable';
import { type AccessRule, type EntityInPath, theNamespace } from '../authorization/needs';

export const theSchema: EntityInPath = ({ namespace, id }) => entity.schema(namespace, id);

/** WRITE on the schema that the query names, or on the namespace if it names none. */
export const WRITE_ON_SCHEMA_IN_QUERY: AccessRule = {
  check({ caller, path, request, authorization }) {
    const { id } = request.query as { id?: unknown };
    const target = typeof id === 'string' ? entity.schema(path.namespace, id) : theNamespace(path);
    return authorization.enforce(caller, 'WRITE', target);
  },
};

import { type Authorizable, entity } from '../authorization/authorizable';
import type { EntityInPath } from '../authorization/needs';
import type { Connection } from './connection.entity';

export type ConnectionName = Pick<Connection, 'namespace' | 'name'>;

/** As in CDAP, but the letters of every script stay. */
export function keyOf({ namespace, name }: ConnectionName): Pick<Connection, 'namespace' | 'id'> {
  return { namespace, id: name.trim().replace(/[^\p{L}\p{M}\p{N}_-]+/gu, '_') };
}

/** By its id, so that no other spelling of the name gets round a grant. */
export function entityOfConnection(named: ConnectionName): Authorizable {
  const { namespace, id } = keyOf(named);
  return entity.connection(namespace, id);
}

export const theConnection: EntityInPath = ({ namespace, name }) =>
  entityOfConnection({ namespace, name });

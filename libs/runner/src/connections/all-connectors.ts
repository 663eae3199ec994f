import type { Connector } from './connector';
import { database } from './connectors/database';
import { file } from './connectors/file';
import { postgresql } from './connectors/postgresql';
import { s3 } from './connectors/s3';
import { ConnectionError } from './connection-error';

export const CONNECTORS: readonly Connector[] = [file, postgresql, database, s3];

export function connectorNamed(name: string): Connector {
  const connector = CONNECTORS.find((each) => each.name === name);
  if (connector) return connector;
  throw new ConnectionError(`There is no connector '${name}'.`, {
    hint: `Set plugin.name to one of ${CONNECTORS.map((each) => each.name).join(', ')}.`,
  });
}

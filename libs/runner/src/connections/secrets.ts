import type { Connector, Properties } from './connector';

const SECRET_WORD = /pass|pwd|secret|token|credential|key/i;

export interface SplitProperties {
  /** Those that may be shown. */
  readonly open: Properties;
  readonly secrets: Properties;
}

export function splitSecrets(connector: Connector, properties: Properties): SplitProperties {
  const open = new Map<string, string>();
  const secrets = new Map<string, string>();
  for (const [name, value] of connector.liftSecrets?.(properties) ?? properties) {
    (isSecret(connector, name, value) ? secrets : open).set(name, value);
  }
  return { open, secrets };
}

function isSecret(connector: Connector, name: string, value: string): boolean {
  if (connector.openProperties.includes(name)) return false;
  if (connector.secretProperties.includes(name)) return true;
  // A secret in a property that the connector does not read is of no use, but is still a secret.
  return SECRET_WORD.test(name) || SECRET_WORD.test(value) || value.includes('@');
}

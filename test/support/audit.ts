import type { TestServer } from './test-server';

export interface AuditEntry {
  readonly time: string;
  readonly user: string | null;
  readonly operation: string;
  readonly entity?: string;
  readonly outcome: string;
  readonly count: number;
}

export function auditEntries(server: TestServer, file = 'audit.log'): AuditEntry[] {
  const lines = server.data.read(file).split('\n').slice(0, -1);
  return lines.map((line) => JSON.parse(line) as AuditEntry);
}

/** What the audit log says of one entity, as `user operation outcome count`. */
export function auditOf(server: TestServer, entity: string, file = 'audit.log'): string[] {
  return auditEntries(server, file)
    .filter((entry) => entry.entity === entity)
    .map(({ user, operation, outcome, count }) => `${user} ${operation} ${outcome} ${count}`);
}

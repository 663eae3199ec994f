import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';

import { AuditLog } from '../audit/audit-log.service';
import type { Caller } from '../authentication/caller';
import { AccessRefusal } from '../http/access-refusal';
import { PrivilegeRefusal } from './privilege-refusal';

/**
 * Audits each refusal for lack of a privilege, once. The error filter brings all that become a
 * response, so only code that turns a refusal into something else has to call this.
 */
@Injectable()
export class RefusalAudit {
  private readonly recorded = new WeakSet<AccessRefusal>();

  constructor(private readonly audit: AuditLog) {}

  /** Any other error is ignored. */
  record(error: unknown, caller: Caller | undefined, operation: string): void {
    if (!(error instanceof AccessRefusal) || error.body.error !== 'insufficient_scope') return;
    if (this.recorded.has(error)) return;
    this.recorded.add(error);
    const lacking = error instanceof PrivilegeRefusal && {
      entity: error.entity,
      details: { action: error.action },
    };
    this.audit.record({ caller, operation, outcome: 'refused', ...lacking });
  }

  recordAnswer(error: unknown, { caller, method, routeOptions }: FastifyRequest): void {
    const { config, url } = routeOptions;
    this.record(error, caller, config.auditedAs ?? `${method} ${String(url)}`);
  }
}

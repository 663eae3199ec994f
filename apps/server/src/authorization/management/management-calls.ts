import { HttpStatus, Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance, FastifyRequest } from 'fastify';

import { AuditLog } from '../../audit/audit-log.service';
import { ApiError } from '../../http/api-error';
import { Settings } from '../../settings/settings';
import { MANAGEMENT } from './management.dto';

declare module 'fastify' {
  interface FastifyRequest {
    /** What a grant or a revocation changes, once its body has been understood. */
    auditedChange?: { readonly entity: string; readonly details: object };
  }
}

/** What holds for every management route. Hooks, since they also see a body that is not JSON. */
@Injectable()
export class ManagementCalls implements OnModuleInit {
  constructor(
    private readonly host: HttpAdapterHost,
    private readonly settings: Settings,
    private readonly audit: AuditLog,
  ) {}

  onModuleInit(): void {
    const fastify = this.host.httpAdapter.getInstance<FastifyInstance>();
    fastify.addHook('preParsing', (request, _reply, payload, done) => {
      const isRefused = isManagement(request) && !this.settings.authentication.isOn;
      done(isRefused ? authenticationIsOff() : null, payload);
    });
    fastify.addHook('onSend', (request, reply, payload, done) => {
      if (isManagement(request)) this.record(request, reply.statusCode);
      done(null, payload);
    });
  }

  private record(request: FastifyRequest, status: number): void {
    const { caller, routeOptions, auditedChange } = request;
    // RefusalAudit has recorded it.
    if (status === 403) return;
    const { type, name, role } = request.params as Partial<Record<string, string>>;
    const principal = type && { name, type: type.toUpperCase() };
    this.audit.record({
      caller,
      operation: String(routeOptions.config.auditedAs),
      outcome: outcomeOf(status),
      entity: auditedChange?.entity,
      details: { principal, role, ...auditedChange?.details, status },
    });
  }
}

function isManagement({ routeOptions }: FastifyRequest): boolean {
  return routeOptions.url?.startsWith(`/${MANAGEMENT}/`) ?? false;
}

function outcomeOf(status: number): 'allowed' | 'refused' | 'failed' {
  if (status === 401) return 'refused';
  return status < 400 ? 'allowed' : 'failed';
}

function authenticationIsOff(): ApiError {
  return new ApiError(
    HttpStatus.NOT_IMPLEMENTED,
    'Authentication is off, so there are no roles or privileges. Set DROVER_REALM_FILE and DROVER_ADMINS to turn it on.',
  );
}

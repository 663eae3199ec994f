import type { CanActivate, ExecutionContext } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';

import { ApiError } from '../http/api-error';
import { V2 } from '../http/paths';
import { SYSTEM_NAMESPACE } from './namespace.entity';

/** As in CDAP, every v2 workspace route refuses the system namespace, whichever module has it. */
export class SystemNamespaceGuard implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    const { params, routeOptions } = context
      .switchToHttp()
      .getRequest<FastifyRequest<{ Params: { namespace?: string } }>>();
    if (params.namespace !== SYSTEM_NAMESPACE) return true;
    if (!routeOptions.url?.startsWith(`/${V2}/workspaces`)) return true;
    throw ApiError.badRequest(
      `The namespace '${SYSTEM_NAMESPACE}' has no v2 workspaces. Use another, such as 'default'.`,
    );
  }
}

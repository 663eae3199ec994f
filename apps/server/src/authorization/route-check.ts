import { Injectable } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance, FastifyRequest, RouteOptions } from 'fastify';
import { DataSource } from 'typeorm';

import { isPublicRoute } from '../authentication/public-routes';
import { AccessRefusal } from '../http/access-refusal';
import { ApiError } from '../http/api-error';
import { Settings } from '../settings/settings';
import { AuthorizationService } from './authorization.service';
import type { AccessRule, PathParameters } from './needs';

const UNDECLARED: AccessRule = {
  check: () =>
    Promise.reject(
      AccessRefusal.insufficientScope('This route declares no privilege, so nobody may call it.'),
    ),
};

/**
 * Puts each route's rule in front of it. A NestJS guard would come only after the body is parsed,
 * and would miss a route that is added to Fastify directly.
 */
@Injectable()
export class RouteCheck {
  constructor(
    host: HttpAdapterHost,
    private readonly authorization: AuthorizationService,
    private readonly database: DataSource,
    private readonly settings: Settings,
  ) {
    // Here, since routes are added before any lifecycle method is called.
    if (authorization.isOn)
      host.httpAdapter
        .getInstance<FastifyInstance>()
        .addHook('onRoute', (route) => this.guard(route));
  }

  private guard(route: RouteOptions): void {
    if (isPublicRoute(route.url)) return;
    const rule = route.config?.access ?? UNDECLARED;
    const check = (request: FastifyRequest): Promise<void> => this.check(rule, request);
    if (!rule.readsBody) {
      route.preParsing = [route.preParsing ?? [], check].flat();
      return;
    }

    route.preValidation = [route.preValidation ?? [], check].flat();
    // A body that cannot be parsed names nothing, and even then a 403 comes first.
    route.errorHandler = (error, request, reply): void => {
      const isBadBody = error instanceof ApiError && !(error instanceof AccessRefusal);
      (isBadBody ? check(request) : Promise.resolve()).then(
        () => void reply.send(error),
        (refusal: unknown) => void reply.send(refusal),
      );
    };
  }

  private async check(rule: AccessRule, request: FastifyRequest): Promise<void> {
    const { authorization, database } = this;
    const { instanceName } = this.settings.authorization;
    const path = request.params as PathParameters;
    const { caller } = request;
    await rule.check({ caller, path, request, authorization, database, instanceName });
  }
}

// A route declares here what its caller must hold. One that declares nothing is refused.
import { createParamDecorator } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import type { DataSource } from 'typeorm';

import type { Caller } from '../authentication/caller';
import { ApiError } from '../http/api-error';
import { AddRouteConfig } from '../http/route-config';
import { type Action, type Authorizable, entity } from './authorizable';
import type { AuthorizationService } from './authorization.service';
import { patternOf } from './entity-pattern';

declare module 'fastify' {
  interface FastifyContextConfig {
    access?: AccessRule;
    auditedAs?: string;
  }
}

/** The path's parameters, decoded but not yet validated. */
export type PathParameters = Readonly<Record<string, string>>;
export type EntityInPath = (path: PathParameters) => Authorizable;

export interface AccessQuestion {
  readonly caller: Caller | undefined;
  readonly path: PathParameters;
  readonly request: FastifyRequest;
  readonly authorization: AuthorizationService;
  readonly database: DataSource;
  readonly instanceName: string;
}

export interface AccessRule {
  /** Throws the 403. */
  check(question: AccessQuestion): Promise<void>;
  /** Whether the body names the entity. Otherwise the check comes before the body is read. */
  readonly readsBody?: boolean;
}

export const theInstance: EntityInPath = () => entity.instance();
export const theNamespace: EntityInPath = ({ namespace }) => entity.namespace(namespace);

export function NeedsRule(access: AccessRule): MethodDecorator {
  return AddRouteConfig({ access });
}

export function Needs(action: Action, entityIn: EntityInPath): MethodDecorator {
  return NeedsRule(ruleOf(action, entityIn));
}

export function ruleOf(action: Action, entityIn: EntityInPath): AccessRule {
  return {
    check: ({ caller, path, authorization }) =>
      authorization.enforce(caller, action, entityIn(path)),
  };
}

export function NeedsEach(...rules: AccessRule[]): MethodDecorator {
  return NeedsRule({
    async check(question) {
      for (const rule of rules) await rule.check(question);
    },
  });
}

/** For a route that creates or changes. Its service checks again, once it knows which it does. */
export function NeedsEither(...choices: (readonly [Action, EntityInPath])[]): MethodDecorator {
  return NeedsRule({
    async check({ caller, path, authorization }) {
      for (const [action, entityIn] of choices)
        if (await authorization.allows(caller, action, entityIn(path))) return;
      const [[action, entityIn]] = choices;
      throw authorization.refusal(caller, action, patternOf(entityIn(path)));
    },
  });
}

/**
 * Any privilege on, above or beneath the instance or a namespace. It is for a list that its service
 * filters, and for a route that shows nothing stored.
 */
export function NeedsAnyPrivilegeIn(entityIn: EntityInPath): MethodDecorator {
  return NeedsRule({
    check: ({ caller, path, authorization }) => authorization.enforceAnyIn(caller, entityIn(path)),
  });
}

/** For a list that its service filters, and that is empty for a caller who holds nothing. */
export function NeedsOnlyToken(): MethodDecorator {
  return NeedsRule({ check: () => Promise.resolve() });
}

/** Names the operation under which the route's refusals are audited. */
export function AuditedAs(operation: string): MethodDecorator {
  return AddRouteConfig({ auditedAs: operation });
}

/** A handler's parameter. It is undefined while authentication is off. */
export const TheCaller = createParamDecorator(
  (_: unknown, context): Caller | undefined =>
    context.switchToHttp().getRequest<FastifyRequest>().caller,
);

/** What `read` gives, unless it refuses. For a rule, which comes before the request is validated. */
export function unlessRefused<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof ApiError) return undefined;
    throw error;
  }
}

import type { EntityManager } from 'typeorm';

import type { Caller } from '../authentication/caller';
import type { Action, Authorizable } from './authorizable';
import type { EntityPattern } from './entity-pattern';

export const PRINCIPAL_TYPES = ['USER', 'GROUP', 'ROLE'] as const;

export interface Principal {
  readonly name: string;
  readonly type: (typeof PRINCIPAL_TYPES)[number];
}

export interface Privilege {
  readonly entity: EntityPattern;
  readonly action: Action;
}

export interface AuthorizerContext {
  readonly instanceName: string;
  readonly admins: readonly string[];
}

/** The transaction in which an entity is made or deleted. An authorizer in the same database joins it. */
export type Transaction = EntityManager | undefined;

/**
 * Decides who may do what. Only `enforce` is required. Without the others, Drover asks `enforce`
 * instead, or answers 501 on the management route that needs them.
 */
export interface Authorizer {
  initialize?(context: AuthorizerContext): Promise<void>;
  destroy?(): Promise<void>;

  /** Only `true` allows. */
  enforce(
    entity: Authorizable,
    caller: Caller,
    action: Action,
    within?: Transaction,
  ): Promise<boolean>;
  /** `enforce` for a whole list at once, with one answer for each entity. */
  enforceEach?(
    entities: readonly Authorizable[],
    caller: Caller,
    action: Action,
    within?: Transaction,
  ): Promise<boolean[]>;
  /** For the instance or namespaces: whether the caller holds anything on, above or beneath each. */
  holdsAnyIn?(entities: readonly Authorizable[], caller: Caller): Promise<boolean[]>;
  /** Whether the caller has ADMIN on all that a pattern with wildcards can match. */
  administers?(pattern: EntityPattern, caller: Caller, within?: Transaction): Promise<boolean>;

  /** False if the principal is an unknown role. */
  grant?(
    entity: EntityPattern,
    principal: Principal,
    actions: readonly Action[],
    within?: Transaction,
  ): Promise<boolean>;
  /** Without actions, all of the principal's. Without a principal, everyone's. */
  revoke?(entity: EntityPattern, principal?: Principal, actions?: readonly Action[]): Promise<void>;
  /** Removes the grants on entities that are deleted, and on all beneath them. */
  forget?(entities: readonly Authorizable[], within?: Transaction): Promise<void>;
  /** Moves the grants on an entity to its new name. */
  move?(from: Authorizable, to: Authorizable, within?: Transaction): Promise<void>;
  listPrivileges?(principal: Principal): Promise<Privilege[]>;

  /** False if it exists. */
  createRole?(role: string): Promise<boolean>;
  /** False if the role is unknown, as for the next two. */
  dropRole?(role: string): Promise<boolean>;
  addRoleToPrincipal?(role: string, principal: Principal): Promise<boolean>;
  removeRoleFromPrincipal?(role: string, principal: Principal): Promise<boolean>;
  listRoles?(principal: Principal): Promise<string[]>;
  listAllRoles?(): Promise<string[]>;
}

export const AUTHORIZER = Symbol('Authorizer');

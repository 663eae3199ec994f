import { ArrayContains, ArrayOverlap, type DataSource, type EntityManager, In } from 'typeorm';

import type { Caller } from '../../authentication/caller';
import { isName } from '../../http/fields';
import type { Action, Authorizable } from '../authorizable';
import type { Authorizer, Principal, Privilege } from '../authorizer';
import { Grant } from '../entities';
import { covers, type EntityPattern, patternOf } from '../entity-pattern';
import { lockToTake } from '../grants-lock';
import { DatabaseRoles } from './database-roles';
import {
  entityColumnsOf,
  keyOfEntity,
  keyOfPattern,
  lineageKeysOf,
  principalColumnsOf,
} from './grant-rows';

/** The user $1, the groups $2, and the roles of any of them. */
const WITH_PRINCIPALS = `
  WITH named (principal_type, principal_name) AS (
    SELECT 'USER', unnest($1::text[]) UNION ALL SELECT 'GROUP', unnest($2::text[])
  ), principals AS (
    SELECT principal_type, principal_name COLLATE "C" FROM named
    UNION SELECT 'ROLE', role FROM role_members JOIN named USING (principal_type, principal_name)
  )`;

const GRANTS_OF_ACTION = `
  SELECT entity_key AS key, entity_type AS type, entity_parts AS parts, has_wildcard AS "hasWildcard"
  FROM grants JOIN principals USING (principal_type, principal_name) WHERE action IN ($3, 'ADMIN')`;

/** A union, so that each half has an index and the caller's other grants are never read. */
const GRANTS_THAT_MAY_COVER = `${WITH_PRINCIPALS}
  ${GRANTS_OF_ACTION} AND entity_key = ANY ($4) UNION ALL ${GRANTS_OF_ACTION} AND has_wildcard`;

const NAMESPACES_WITH_GRANTS = `${WITH_PRINCIPALS}
  SELECT DISTINCT entity_parts[1] AS part
  FROM grants JOIN principals USING (principal_type, principal_name)`;

type HeldGrant = EntityPattern & { readonly key: string; readonly hasWildcard: boolean };

/** Each check is one query and nothing is cached, so a revocation holds at once on every server. */
export class DatabaseAuthorizer extends DatabaseRoles implements Authorizer {
  constructor(
    database: DataSource,
    private readonly admins: readonly string[],
  ) {
    super(database);
  }

  async enforce(
    entity: Authorizable,
    caller: Caller,
    action: Action,
    within?: EntityManager,
  ): Promise<boolean> {
    return (await this.enforceEach([entity], caller, action, within))[0];
  }

  enforceEach(
    entities: readonly Authorizable[],
    caller: Caller,
    action: Action,
    within?: EntityManager,
  ): Promise<boolean[]> {
    return this.coversEach(entities.map(patternOf), caller, action, within);
  }

  async administers(
    pattern: EntityPattern,
    caller: Caller,
    within?: EntityManager,
  ): Promise<boolean> {
    return (await this.coversEach([pattern], caller, 'ADMIN', within))[0];
  }

  async holdsAnyIn(entities: readonly Authorizable[], caller: Caller): Promise<boolean[]> {
    if (this.admins.includes(caller.name)) return entities.map(() => true);
    const rows = await this.database.query<{ part: string | null }[]>(
      NAMESPACES_WITH_GRANTS,
      namesOf(caller),
    );
    // A grant on the instance names no namespace, and reaches them all.
    const held = rows.map(({ part }): EntityPattern => ({
      type: 'NAMESPACE',
      parts: [part ?? '*'],
    }));
    return entities.map((entity) =>
      held.some((namespace) => entity.type === 'INSTANCE' || covers(namespace, patternOf(entity))),
    );
  }

  async grant(
    entity: EntityPattern,
    principal: Principal,
    actions: readonly Action[],
    within = this.database.manager,
  ): Promise<boolean> {
    const columns = { ...principalColumnsOf(principal), ...entityColumnsOf(entity) };
    const grants = actions.map((action) => ({ ...columns, action }));
    if (principal.type === 'ROLE')
      return this.withRole(principal.name, (manager) => insert(manager, grants), within);
    await insert(within, grants);
    return true;
  }

  async revoke(
    entity: EntityPattern,
    principal?: Principal,
    actions?: readonly Action[],
  ): Promise<void> {
    const entityKey = keyOfPattern(entity);
    await this.database.transaction(async (manager) => {
      await lockToTake(manager);
      await manager.delete(Grant, {
        entityKey,
        lineageKeys: ArrayContains([entityKey]),
        ...(principal && principalColumnsOf(principal)),
        ...(actions && { action: In(actions) }),
      });
    });
  }

  async forget(entities: readonly Authorizable[], within = this.database.manager): Promise<void> {
    await lockToTake(within);
    await within.delete(Grant, { lineageKeys: ArrayOverlap(entities.map(keyOfEntity)) });
  }

  async move(from: Authorizable, to: Authorizable, within = this.database.manager): Promise<void> {
    await lockToTake(within);
    // The rows' lock makes a revocation that comes first hold.
    const held = await within.find(Grant, {
      where: { lineageKeys: ArrayContains([keyOfEntity(from)]), entityType: from.type },
      lock: { mode: 'pessimistic_write' },
    });
    await this.forget([from], within);
    const columns = entityColumnsOf(patternOf(to));
    await insert(
      within,
      held.map(({ principalType, principalName, action }) => ({
        principalType,
        principalName,
        action,
        ...columns,
      })),
    );
  }

  /** A user's or a group's include those of the roles that it was given. */
  async listPrivileges(principal: Principal): Promise<Privilege[]> {
    const roles = await this.listRoles(principal);
    const grants = await this.database.manager.find(Grant, {
      where: [principalColumnsOf(principal), { principalType: 'ROLE', principalName: In(roles) }],
      order: { entityParts: 'ASC', entityType: 'ASC', action: 'ASC' },
    });
    const privileges = grants.map(({ entityType, entityParts, action }): Privilege => ({
      entity: { type: entityType, parts: entityParts },
      action,
    }));
    if (principal.type === 'USER' && this.admins.includes(principal.name))
      privileges.unshift({ entity: { type: 'INSTANCE', parts: [] }, action: 'ADMIN' });
    return [...new Map(privileges.map((each) => [JSON.stringify(each), each])).values()];
  }

  private async coversEach(
    patterns: readonly EntityPattern[],
    caller: Caller,
    action: Action,
    within = this.database.manager,
  ): Promise<boolean[]> {
    if (this.admins.includes(caller.name)) return patterns.map(() => true);
    const lineages = patterns.map(lineageKeysOf);
    const parameters = [...namesOf(caller), action, [...new Set(lineages.flat())]];
    const held = await within.query<HeldGrant[]>(GRANTS_THAT_MAY_COVER, parameters);

    const keys = new Set(held.map(({ key }) => key));
    const wildcards = held.filter(({ hasWildcard }) => hasWildcard);
    return patterns.map(
      (pattern, index) =>
        lineages[index].some((key) => keys.has(key)) ||
        wildcards.some((wildcard) => covers(wildcard, pattern)),
    );
  }
}

/** A directory may hold names that no grant can, and that the database would refuse. */
function namesOf({ name, groups }: Caller): [users: string[], groups: string[]] {
  return [[name].filter(isName), groups.filter(isName)];
}

async function insert(manager: EntityManager, grants: Grant[]): Promise<void> {
  if (grants.length === 0) return;
  await manager.createQueryBuilder().insert().into(Grant).values(grants).orIgnore().execute();
}

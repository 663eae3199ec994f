import type { DataSource, EntityManager } from 'typeorm';

import type { Principal } from '../authorizer';
import { Grant, Role, RoleMember } from '../entities';
import { lockToTake } from '../grants-lock';
import { principalColumnsOf } from './grant-rows';

/** The half of the database authorizer that keeps roles. */
export class DatabaseRoles {
  constructor(protected readonly database: DataSource) {}

  async createRole(role: string): Promise<boolean> {
    const created = await this.database.query<unknown[]>(
      'INSERT INTO roles VALUES ($1) ON CONFLICT DO NOTHING RETURNING name',
      [role],
    );
    return created.length > 0;
  }

  /** Its grants go too, or a later role of that name would find them. */
  dropRole(role: string): Promise<boolean> {
    return this.database.transaction(async (manager) => {
      await lockToTake(manager);
      const { affected } = await manager.delete(Role, { name: role });
      await manager.delete(Grant, principalColumnsOf({ type: 'ROLE', name: role }));
      return affected !== 0;
    });
  }

  addRoleToPrincipal(role: string, principal: Principal): Promise<boolean> {
    return this.withRole(role, (manager) =>
      manager
        .createQueryBuilder()
        .insert()
        .into(RoleMember)
        .values({ ...principalColumnsOf(principal), role })
        .orIgnore()
        .execute(),
    );
  }

  removeRoleFromPrincipal(role: string, principal: Principal): Promise<boolean> {
    return this.withRole(role, async (manager) => {
      await lockToTake(manager);
      await manager.delete(RoleMember, { ...principalColumnsOf(principal), role });
    });
  }

  async listRoles(principal: Principal): Promise<string[]> {
    const members = await this.database.manager.find(RoleMember, {
      where: principalColumnsOf(principal),
      order: { role: 'ASC' },
    });
    return members.map(({ role }) => role);
  }

  async listAllRoles(): Promise<string[]> {
    const roles = await this.database.manager.find(Role, { order: { name: 'ASC' } });
    return roles.map(({ name }) => name);
  }

  /** Does the work while the role cannot be dropped. False if the role is unknown. */
  protected withRole(
    role: string,
    work: (manager: EntityManager) => Promise<unknown>,
    within = this.database.manager,
  ): Promise<boolean> {
    return within.transaction(async (manager) => {
      const lock = { mode: 'for_key_share' } as const;
      if (!(await manager.findOne(Role, { where: { name: role }, lock }))) return false;
      await work(manager);
      return true;
    });
  }
}

import { Column, Entity, PrimaryColumn } from 'typeorm';

import type { Action, EntityType } from './authorizable';
import type { Principal } from './authorizer';

@Entity('roles')
export class Role {
  @PrimaryColumn('text')
  name!: string;
}

@Entity('role_members')
export class RoleMember {
  @PrimaryColumn('text', { name: 'principal_type' })
  principalType!: Principal['type'];

  @PrimaryColumn('text', { name: 'principal_name' })
  principalName!: string;

  @PrimaryColumn('text')
  role!: string;
}

@Entity('grants')
export class Grant {
  @PrimaryColumn('text', { name: 'principal_type' })
  principalType!: Principal['type'];

  @PrimaryColumn('text', { name: 'principal_name' })
  principalName!: string;

  /** A hash of the type and the parts, which together can be too long for an index. */
  @PrimaryColumn('text', { name: 'entity_key' })
  entityKey!: string;

  @PrimaryColumn('text')
  action!: Action;

  @Column('text', { name: 'entity_type' })
  entityType!: EntityType;

  @Column('text', { name: 'entity_parts', array: true })
  entityParts!: string[];

  @Column('boolean', { name: 'has_wildcard' })
  hasWildcard!: boolean;

  /** The keys of the entity and of all that holds it, so that deleting any of them finds the grant. */
  @Column('text', { name: 'lineage_keys', array: true })
  lineageKeys!: string[];
}

export const AUTHORIZATION_ENTITIES = [Role, RoleMember, Grant];

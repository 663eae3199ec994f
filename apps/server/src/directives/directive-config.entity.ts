import type { DirectiveRules } from '@drover/runner/restricted-catalog';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The table has exactly one row, for all namespaces and all servers. */
@Entity('directive_config')
export class DirectiveConfig {
  @PrimaryColumn('boolean')
  singleton!: boolean;

  @Column('json')
  rules!: DirectiveRules;

  /** Goes up with each change of `rules`. */
  @Column('integer')
  revision!: number;

  /** Goes up with each request to load the plugins again. */
  @Column('integer')
  reloads!: number;
}

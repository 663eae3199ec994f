import { Column, Entity, PrimaryColumn } from 'typeorm';

import type { Caller } from '../authentication/caller';

export interface Preference {
  readonly key: string;
  readonly value: string;
  /** Who gave it this value. A schedule lends its privileges to no one who changes it. */
  readonly author?: Caller;
}

/** The preferences of the instance, a namespace, an application or its program. */
@Entity('preferences')
export class Preferences {
  /** The owner's names, each after a slash. */
  @PrimaryColumn('text')
  owner!: string;

  @Column('text', { nullable: true })
  namespace!: string | null;

  @Column('text', { nullable: true })
  application!: string | null;

  @Column('json')
  entries!: Preference[];
}

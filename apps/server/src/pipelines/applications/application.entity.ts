import type { Artifact } from '@drover/pipeline';
import { Column, Entity, PrimaryColumn } from 'typeorm';

import type { Caller } from '../../authentication/caller';

/** An export as it was deployed. `readExport` reads it too. */
export interface Definition {
  readonly description: string;
  /** The installed one that the export's request matched. */
  readonly artifact: Artifact;
  readonly config: object;
  /** The plugin of each stage, under the stage's name as its id. */
  readonly plugins: readonly {
    readonly id: string;
    readonly name: string;
    readonly type: string;
  }[];
  readonly version?: string;
  readonly __ui__?: object;
}

/** A deployed pipeline. Whatever changes it, its schedules or its set of runs locks its row first. */
@Entity('applications')
export class Application {
  @PrimaryColumn('text')
  namespace!: string;

  @PrimaryColumn('text')
  name!: string;

  @Column('json')
  definition!: Definition;

  /** Counts the changes of `config`. */
  @Column('integer')
  revision!: number;

  /** Who made the last of them. */
  @Column('json', { nullable: true })
  editor!: Caller | null;
}

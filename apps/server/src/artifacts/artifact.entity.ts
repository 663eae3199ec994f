import type { Artifact } from '@drover/pipeline';
import { Column, Entity, PrimaryColumn } from 'typeorm';

import { type Authorizable, entity } from '../authorization/authorizable';

/** One version of a namespace's own JavaScript module. Only its properties ever change. */
@Entity('artifacts')
export class StoredArtifact {
  @PrimaryColumn('text')
  namespace!: string;

  @PrimaryColumn('text')
  name!: string;

  @PrimaryColumn('text')
  version!: string;

  /** Tells it from other code that had the same name and version before it was deleted. */
  @Column('uuid')
  id!: string;

  @Column('bytea', { select: false })
  code!: Buffer;

  /** The names of those that it defines. */
  @Column('json')
  directives!: string[];

  /** Kept for CDAP's clients. What the module supports is in its own `compatibility`. */
  @Column('json')
  parents!: string[];

  @Column('json')
  properties!: [key: string, value: string][];
}

export type ArtifactKey = Pick<StoredArtifact, 'namespace' | 'name' | 'version'>;

export function userArtifactOf({ name, version }: ArtifactKey): Artifact {
  return { name, version, scope: 'USER' };
}

export function entityOfArtifact({ namespace, name }: ArtifactKey): Authorizable {
  return entity.artifact(namespace, name);
}

import { entity } from '../authorization/authorizable';
import type { EntityInPath } from '../authorization/needs';
import { NameField, TextField } from '../http/fields';
import { ArtifactQuery, ArtifactVersionPath } from '../platform/artifact.dto';
import type { ArtifactKey } from './artifact.entity';

export const ARTIFACT = 'v3/namespaces/:namespace/artifacts/:artifact';
export const ARTIFACT_VERSION = `${ARTIFACT}/versions/:version`;

export const theArtifact: EntityInPath = ({ namespace, artifact }) =>
  entity.artifact(namespace, artifact);

export class ArtifactPropertyPath extends ArtifactVersionPath {
  @NameField({ description: "The property's key.", example: 'owner' })
  readonly property!: string;
}

export class PropertiesQuery extends ArtifactQuery {
  @TextField({ description: 'A comma list of the keys to give. By default, all.', optional: true })
  readonly keys?: string;
}

export function keyOf({ namespace, artifact, version }: ArtifactVersionPath): ArtifactKey {
  return { namespace, name: artifact, version };
}

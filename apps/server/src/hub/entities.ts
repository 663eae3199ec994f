import { StoredArtifact } from '../artifacts/artifact.entity';
import { DataTarget } from './data-target.entity';

export const HUB_ENTITIES = [DataTarget, StoredArtifact];

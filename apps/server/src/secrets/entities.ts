import { DataKey } from './keys/data-key.entity';
import { SealedEntry } from './sealed-entry.entity';
import { SecureKey } from './store/secure-key.entity';

export const SECRET_ENTITIES = [DataKey, SealedEntry, SecureKey];

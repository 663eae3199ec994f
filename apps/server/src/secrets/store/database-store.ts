import type { DataSource, Repository } from 'typeorm';

import type { NamespacesService } from '../../namespaces/namespaces.service';
import type { Identity } from '../keys/cipher';
import type { Sealer } from '../sealer.service';
import { SecureKey } from './secure-key.entity';
import type { NewSecret, SecretMetadata, SecureStore } from './secure-store';

/** The default store: values are sealed, in Drover's own database. */
export class DatabaseStore implements SecureStore {
  private readonly keys: Repository<SecureKey>;

  constructor(
    private readonly database: DataSource,
    private readonly sealer: Sealer,
    private readonly namespaces: NamespacesService,
  ) {
    this.keys = database.getRepository(SecureKey);
  }

  async put(namespace: string, name: string, secret: NewSecret): Promise<void> {
    const { data, description, properties } = secret;
    const sealed = await this.sealer.seal(identityOf(namespace, name), Buffer.from(data));
    await this.database.transaction(async (manager) => {
      await this.namespaces.ensure(namespace, manager);
      const key = { namespace, name, description, properties, sealed, createdAt: new Date() };
      await manager.upsert(SecureKey, key, ['namespace', 'name']);
    });
  }

  async get(namespace: string, name: string): Promise<string | undefined> {
    const select = { namespace: true, name: true, sealed: true };
    const key = await this.keys.findOne({ select, where: { namespace, name } });
    if (!key) return undefined;
    return (await this.sealer.unseal(identityOf(namespace, name), key.sealed)).toString();
  }

  async getMetadata(namespace: string, name: string): Promise<SecretMetadata | undefined> {
    const key = await this.keys.findOneBy({ namespace, name });
    return key ? metadataOf(key) : undefined;
  }

  async list(namespace: string): Promise<SecretMetadata[]> {
    return (await this.keys.findBy({ namespace })).map(metadataOf);
  }

  async delete(namespace: string, name: string): Promise<boolean> {
    const { affected } = await this.keys.delete({ namespace, name });
    return affected !== 0;
  }
}

function identityOf(namespace: string, name: string): Identity {
  return ['securekey', namespace, name];
}

function metadataOf({ name, description, createdAt, properties }: SecureKey): SecretMetadata {
  return { name, description, createdEpochMs: createdAt.getTime(), properties };
}

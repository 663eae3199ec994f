import { Global, Module } from '@nestjs/common';
import { DataSource } from 'typeorm';

import { NamespacesModule } from '../namespaces/namespaces.module';
import { NamespacesService } from '../namespaces/namespaces.service';
import { Settings } from '../settings/settings';
import { SealedEntries } from './sealed-entries.service';
import { Sealer } from './sealer.service';
import { SecretsController } from './secrets.controller';
import { SecretsService } from './secrets.service';
import { DatabaseStore } from './store/database-store';
import { ModuleStore } from './store/module-store';
import { SecureStore } from './store/secure-store';

function chooseStore(
  { secrets }: Settings,
  database: DataSource,
  sealer: Sealer,
  namespaces: NamespacesService,
): SecureStore {
  if (secrets.storeModule === undefined) return new DatabaseStore(database, sealer, namespaces);

  const store = new ModuleStore(secrets.storeModule);
  namespaces.onRemoval((namespace) => store.empty(namespace));
  return store;
}

@Global()
@Module({
  imports: [NamespacesModule],
  controllers: [SecretsController],
  providers: [
    Sealer,
    SealedEntries,
    SecretsService,
    {
      provide: SecureStore,
      inject: [Settings, DataSource, Sealer, NamespacesService],
      useFactory: chooseStore,
    },
  ],
  exports: [Sealer, SealedEntries, SecretsService],
})
export class SecretsModule {}

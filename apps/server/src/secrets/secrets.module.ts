import { Global, Module } from '@nestjs/common';

import { SealedEntries } from './sealed-entries.service';
import { Sealer } from './sealer.service';

@Global()
@Module({ providers: [Sealer, SealedEntries], exports: [Sealer, SealedEntries] })
export class SecretsModule {}

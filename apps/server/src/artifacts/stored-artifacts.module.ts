import { Global, Module } from '@nestjs/common';

import { StoredArtifacts } from './stored-artifacts.service';

/** Apart from the routes, which need workers, since whatever runs a recipe needs this. */
@Global()
@Module({ providers: [StoredArtifacts], exports: [StoredArtifacts] })
export class StoredArtifactsModule {}

import { Module } from '@nestjs/common';

import { NamespacesModule } from '../namespaces/namespaces.module';
import { InfoController } from './info.controller';
import { PlatformController } from './platform.controller';

@Module({ imports: [NamespacesModule], controllers: [InfoController, PlatformController] })
export class PlatformModule {}

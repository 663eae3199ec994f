import { Module } from '@nestjs/common';

import { NamespacesModule } from '../namespaces/namespaces.module';
import { PageController } from './page.controller';
import { PageService } from './page.service';
import { ReferenceController } from './reference.controller';
import { ReferenceService } from './reference.service';

@Module({
  imports: [NamespacesModule],
  controllers: [PageController, ReferenceController],
  providers: [PageService, ReferenceService],
})
export class WorkbenchModule {}

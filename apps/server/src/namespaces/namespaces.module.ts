import { Module } from '@nestjs/common';

import { NamespacesService } from './namespaces.service';

@Module({ providers: [NamespacesService], exports: [NamespacesService] })
export class NamespacesModule {}

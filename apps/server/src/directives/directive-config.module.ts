import { Module } from '@nestjs/common';

import { DirectiveConfigService } from './directive-config.service';

/** Apart from `DirectivesModule`, which needs the workers that need this. */
@Module({ providers: [DirectiveConfigService], exports: [DirectiveConfigService] })
export class DirectiveConfigModule {}

import { Global, Module } from '@nestjs/common';
import { DataSource } from 'typeorm';

import { Settings } from '../settings/settings';
import { AuthorizationService } from './authorization.service';
import { AUTHORIZER, type Authorizer } from './authorizer';
import { openAuthorizer } from './authorizers/open-authorizer';
import { RouteCheck } from './route-check';

@Global()
@Module({
  providers: [
    {
      provide: AUTHORIZER,
      inject: [Settings, DataSource],
      useFactory: (settings: Settings, database: DataSource): Promise<Authorizer> =>
        openAuthorizer(settings.authorization, database),
    },
    AuthorizationService,
    RouteCheck,
  ],
  exports: [AuthorizationService],
})
export class AuthorizationModule {}

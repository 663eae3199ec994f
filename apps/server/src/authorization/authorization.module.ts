import { Global, Module } from '@nestjs/common';
import { DataSource } from 'typeorm';

import { Settings } from '../settings/settings';
import { AuthorizationService } from './authorization.service';
import { AUTHORIZER, type Authorizer } from './authorizer';
import { openAuthorizer } from './authorizers/open-authorizer';
import { ManagementService } from './management/management.service';
import { ManagementCalls } from './management/management-calls';
import { PrivilegesController } from './management/privileges.controller';
import { RolesController } from './management/roles.controller';
import { OwnActionsController } from './own-actions.controller';
import { RefusalAudit } from './refusal-audit';
import { RouteCheck } from './route-check';

@Global()
@Module({
  controllers: [PrivilegesController, RolesController, OwnActionsController],
  providers: [
    {
      provide: AUTHORIZER,
      inject: [Settings, DataSource],
      useFactory: (settings: Settings, database: DataSource): Promise<Authorizer> =>
        openAuthorizer(settings, database),
    },
    AuthorizationService,
    RefusalAudit,
    RouteCheck,
    ManagementCalls,
    ManagementService,
  ],
  exports: [AuthorizationService, RefusalAudit],
})
export class AuthorizationModule {}

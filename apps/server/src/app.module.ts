import { type DynamicModule, Module } from '@nestjs/common';
import { LoggerModule } from 'nestjs-pino';
import { destination } from 'pino';
import type { DataSource } from 'typeorm';

import { AuditModule } from './audit/audit.module';
import { AuthenticationModule } from './authentication/authentication.module';
import { AuthorizationModule } from './authorization/authorization.module';
import { ConnectionsModule } from './connections/connections.module';
import { DatabaseModule } from './database/database.module';
import { DirectivesModule } from './directives/directives.module';
import { ExecutionsModule } from './executions/executions.module';
import { ExportsModule } from './exports/exports.module';
import { HealthModule } from './health/health.module';
import { HubModule } from './hub/hub.module';
import { InspectionModule } from './inspection/inspection.module';
import { logOptions } from './log-options';
import { MetricsModule } from './metrics/metrics.module';
import { LogMetrics } from './metrics/sources/log-metrics.service';
import { PipelinesModule } from './pipelines/pipelines.module';
import { PlatformModule } from './platform/platform.module';
import { PreferencesModule } from './preferences/preferences.module';
import { RecipesModule } from './recipes/recipes.module';
import { SchemasModule } from './schemas/schemas.module';
import { SecretsModule } from './secrets/secrets.module';
import type { Settings } from './settings/settings';
import { SettingsModule } from './settings/settings.module';
import { SuggestionsModule } from './suggestions/suggestions.module';
import { WorkbenchModule } from './workbench/workbench.module';
import { WorkspacesModule } from './workspaces/workspaces.module';

@Module({
  imports: [
    AuthenticationModule,
    AuthorizationModule,
    AuditModule,
    SecretsModule,
    ExecutionsModule,
    WorkspacesModule,
    ExportsModule,
    SuggestionsModule,
    InspectionModule,
    RecipesModule,
    ConnectionsModule,
    SchemasModule,
    DirectivesModule,
    PipelinesModule,
    PreferencesModule,
    HubModule,
    MetricsModule,
    PlatformModule,
    WorkbenchModule,
    HealthModule,
  ],
})
export class AppModule {
  static with(settings: Settings, database: DataSource): DynamicModule {
    return {
      module: AppModule,
      imports: [
        SettingsModule.with(settings),
        DatabaseModule.with(database),
        LoggerModule.forRootAsync({
          inject: [LogMetrics],
          useFactory: (metrics: LogMetrics) => {
            const options = logOptions(settings, (level) => metrics.countLine(level));
            return { pinoHttp: [options, destination(process.stderr.fd)] };
          },
        }),
      ],
    };
  }
}

import path from 'node:path';

import { Expose, Transform } from 'class-transformer';
import { IsIn, IsOptional, Matches } from 'class-validator';

import { AuthenticationSettings } from '../authentication/authentication-settings';
import { AuthorizationSettings } from '../authorization/authorization-settings';
import { HubSettings } from '../hub/hub-settings';
import { MetricsSettings } from '../metrics/metrics-settings';
import { PipelineSettings } from '../pipelines/pipeline-settings';
import { SecretSettings } from '../secrets/secret-settings';
import { defaultDataFolder } from './data-folder';
import { NetworkSettings } from './network-settings';
import { privatePathsOf } from './private-paths';
import { splitList, WholeNumber } from './setting-fields';

const LOG_LEVELS = ['silent', 'error', 'warn', 'info', 'debug'] as const;

/** The server's settings, each from the environment variable that it names. */
export class Settings {
  /** 0 takes any free port. */
  @WholeNumber('PORT', 0, 65_535)
  readonly port: number = 11_015;

  @Expose({ name: 'HOST' })
  readonly host: string = '127.0.0.1';

  @Expose({ name: 'DATABASE_URL' })
  @IsOptional()
  @Matches(/^postgres(?:ql)?:\/\//, {
    message: 'DATABASE_URL must look like postgres://user:password@host:5432/database.',
  })
  readonly databaseUrl?: string;

  @Expose({ name: 'DROVER_DATA_DIR' })
  readonly dataFolder: string = defaultDataFolder();

  @Expose({ name: 'DROVER_LOG_LEVEL' })
  @IsIn(LOG_LEVELS, { message: `DROVER_LOG_LEVEL must be one of ${LOG_LEVELS.join(', ')}.` })
  readonly logLevel: (typeof LOG_LEVELS)[number] = 'info';

  @Expose({ name: 'DROVER_ALLOW_HOSTS' })
  @Transform(({ value }) => (typeof value === 'string' ? splitList(value, ',') : []))
  @Matches(/^(?:\[[\da-f:.]+\]|[^\s:/@]+):\d{1,5}$/i, {
    each: true,
    message: 'DROVER_ALLOW_HOSTS must be a comma list of host:port.',
  })
  readonly allowedHosts: string[] = [];

  /** Unset, the one root is `defaultFileRoot`. */
  @Expose({ name: 'DROVER_FILE_ROOTS' })
  readonly fileRootList?: string;

  @Expose({ name: 'DROVER_PLUGINS' })
  readonly pluginsFolder?: string;

  @Expose({ name: 'DROVER_REFERENCE_DIR' })
  readonly referenceFolder?: string;

  @WholeNumber('DROVER_MAX_UPLOAD_MB', 1, 1_000_000)
  readonly maxUploadMebibytes: number = 1024;

  @WholeNumber('DROVER_MAX_REQUEST_MB', 1, 500)
  readonly maxRequestMebibytes: number = 32;

  @WholeNumber('DROVER_MAX_EXECUTION_SECONDS', 1, 86_400)
  readonly maxExecutionSeconds: number = 10;

  /** For work on a whole workspace, such as a download. */
  @WholeNumber('DROVER_MAX_EXPORT_SECONDS', 1, 86_400)
  readonly maxExportSeconds: number = 600;

  @WholeNumber('DROVER_MAX_EXECUTION_MB', 64, 1_000_000)
  readonly maxExecutionMebibytes: number = 1024;

  readonly network = new NetworkSettings();
  readonly authentication = new AuthenticationSettings();
  readonly authorization = new AuthorizationSettings();
  readonly secrets = new SecretSettings();
  readonly hub = new HubSettings();
  readonly metrics = new MetricsSettings();
  readonly pipelines = new PipelineSettings();

  /** Unset when the log goes to standard error. */
  get auditLogFile(): string | undefined {
    const { auditLog = path.join(this.dataFolder, 'audit.log') } = this.secrets;
    return auditLog === '-' ? undefined : auditLog;
  }

  get defaultFileRoot(): string {
    return path.resolve(this.dataFolder, 'files');
  }

  /** The only folders that the server reads or writes for a user. */
  get fileRoots(): string[] {
    if (this.fileRootList === undefined) return [this.defaultFileRoot];
    return splitList(this.fileRootList, path.delimiter).map((folder) => path.resolve(folder));
  }

  /** Whatever is given `fileRoots` needs these too. */
  get privatePaths(): string[] {
    return privatePathsOf({
      dataFolder: this.dataFolder,
      auditLogFile: this.auditLogFile,
      realmFile: this.authentication.realmFile,
      tlsKeyFile: this.network.keyFile,
    });
  }
}

import { mkdir } from 'node:fs/promises';

import { connectorNamed } from '@drover/runner/connections/all-connectors';
import type { Reach } from '@drover/runner/connections/connector';
import { Injectable, Logger, type OnModuleInit } from '@nestjs/common';

import type { Caller } from '../authentication/caller';
import { ApiError } from '../http/api-error';
import { Settings } from '../settings/settings';
import { RecipeWorkers } from '../workers/recipe-workers.service';
import { type ConnectionFailureDto, propertiesOf, type TestConnectionDto } from './connection.dto';
import type { Connection } from './connection.entity';
import { apiErrorOf } from './connection-refusal';
import { ConnectionSecrets } from './connection-secrets.service';
import type { Attempt, DescribedSample, SourceInput } from './connection-tasks';
import {
  type BrowseRequestDto,
  type BrowseResponseDto,
  DEFAULT_BROWSE_LIMIT,
  DEFAULT_SAMPLE_LIMIT,
  type RelatedPluginDto,
  type SampleRequestDto,
} from './source.dto';

/** A request for more rows or entities than this has the time limit of a whole workspace. */
const LARGEST_QUICK_LIMIT = 10_000;
/** A source gives up before its worker is stopped, so that it can say why and close its sockets. */
const SHARE_OF_TIME_LIMIT = 0.7;

export type TakenSample = DescribedSample & { readonly stage: RelatedPluginDto };

/** Reads through connections, in workers. */
@Injectable()
export class SourcesService implements OnModuleInit {
  private readonly logger = new Logger(SourcesService.name);

  constructor(
    private readonly settings: Settings,
    private readonly workers: RecipeWorkers,
    private readonly secrets: ConnectionSecrets,
  ) {}

  async onModuleInit(): Promise<void> {
    const { fileRoots, defaultFileRoot } = this.settings;
    if (!fileRoots.includes(defaultFileRoot)) return;
    // With a database elsewhere, a server may well have no folder to write in.
    await mkdir(defaultFileRoot, { recursive: true }).catch((error: unknown) =>
      this.logger.warn(`File connections have no folder: ${(error as Error).message}.`),
    );
  }

  /** What is wrong with a connection that is not stored. */
  async test(
    caller: Caller | undefined,
    namespace: string,
    { plugin }: TestConnectionDto,
  ): Promise<ConnectionFailureDto[]> {
    const properties = await this.secrets.expandSent(
      caller,
      namespace,
      plugin.name,
      propertiesOf(plugin.properties),
    );
    const input = { connector: plugin.name, properties, reach: this.reach(false) };
    const attempt = await this.workers.run('testConnection', input, { namespace });
    if ('value' in attempt) return [];

    const { message, hint, property } = attempt.refusal;
    const causes = property === undefined ? [] : [{ attributes: { stageConfig: property } }];
    return [{ message, correctiveAction: hint, causes }];
  }

  async browse(
    caller: Caller | undefined,
    connection: Connection,
    sent: BrowseRequestDto,
  ): Promise<BrowseResponseDto> {
    const request = { path: sent.path ?? '/', limit: sent.limit ?? DEFAULT_BROWSE_LIMIT };
    const options = {
      namespace: connection.namespace,
      isLong: request.limit > LARGEST_QUICK_LIMIT,
    };
    const input = { ...(await this.inputOf(caller, connection, options.isLong)), request };
    const listing = valueOf(await this.workers.run('browseConnection', input, options));

    const headers = new Set(listing.entities.flatMap(({ properties }) => Object.keys(properties)));
    return { ...listing, propertyHeaders: [...headers], sampleProperties: [] };
  }

  async sample(
    caller: Caller | undefined,
    connection: Connection,
    { path, ...sent }: SampleRequestDto,
    showsRows = false,
  ): Promise<TakenSample> {
    if (!path) throw ApiError.badRequest("Give the 'path' of a file, an object or a table.");
    const limit = sent.limit ?? DEFAULT_SAMPLE_LIMIT;
    const request = { path, limit, properties: propertiesOf(sent.properties) };
    const options = { namespace: connection.namespace, isLong: limit > LARGEST_QUICK_LIMIT };
    const input = {
      ...(await this.inputOf(caller, connection, options.isLong)),
      request,
      showsRows,
    };
    const sample = valueOf(await this.workers.run('sampleConnection', input, options));
    return { ...sample, stage: stageOf(connection, sample) };
  }

  private async inputOf(
    caller: Caller | undefined,
    connection: Connection,
    isLong: boolean,
  ): Promise<SourceInput> {
    const { connector, properties } = await this.secrets.resolve(caller, connection);
    return { connector, properties, reach: this.reach(isLong) };
  }

  private reach(isLong: boolean): Reach {
    const { fileRoots, privatePaths, allowedHosts, maxExportSeconds, maxExecutionSeconds } =
      this.settings;
    const millis = 1000 * (isLong ? maxExportSeconds : maxExecutionSeconds);
    return {
      fileRoots,
      privatePaths,
      allowedHosts,
      timeLimitMillis: Math.round(millis * SHARE_OF_TIME_LIMIT),
    };
  }
}

function valueOf<Value>(attempt: Attempt<Value>): Value {
  if ('refusal' in attempt) throw apiErrorOf(attempt.refusal);
  return attempt.value;
}

/** The stage names the connection in a macro, and so needs none of its secrets. */
function stageOf(connection: Connection, sample: DescribedSample): RelatedPluginDto {
  const { sourcePlugin, sourceUsesConnection, artifact } = connectorNamed(connection.plugin.name);
  const properties = {
    referenceName: sample.name.replace(/[^\w.-]+/g, '_'),
    ...(sourceUsesConnection && {
      useConnection: 'true',
      connection: `\${conn(${connection.name})}`,
    }),
    ...sample.sourceProperties,
  };
  return { name: sourcePlugin, type: 'batchsource', properties, artifact, schema: sample.schema };
}

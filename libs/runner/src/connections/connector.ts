import type { Sample } from './samples/sample';

export type Properties = ReadonlyMap<string, string>;

/** What the operator lets a connection reach, and for how long. */
export interface Reach {
  readonly fileRoots: readonly string[];
  /** Absolute paths that are out of reach even within a root. A final `*` is any rest of a name. */
  readonly privatePaths?: readonly string[];
  readonly allowedHosts: readonly string[] | 'any';
  readonly timeLimitMillis: number;
}

export interface Artifact {
  readonly name: string;
  readonly version: string;
  readonly scope: string;
}

export interface EntityProperty {
  readonly value: string;
  readonly type: 'STRING' | 'SIZE_BYTES' | 'TIMESTAMP_MILLIS';
}

export interface Entity {
  readonly name: string;
  readonly path: string;
  readonly type: 'directory' | 'file' | 'bucket' | 'schema' | 'table';
  readonly canBrowse: boolean;
  readonly canSample: boolean;
  readonly properties: Readonly<Record<string, EntityProperty>>;
}

export interface Listing {
  /** It counts those past the limit too. */
  readonly totalCount: number;
  readonly entities: readonly Entity[];
}

export interface BrowseRequest {
  readonly path: string;
  readonly limit: number;
}

export interface SampleRequest extends BrowseRequest {
  /** How to read a file. */
  readonly properties: Properties;
}

export interface SourceSample extends Sample {
  /** The last part of the path. */
  readonly name: string;
  /** The properties with which the connector's source stage reads the same data. */
  readonly sourceProperties: Readonly<Record<string, string>>;
}

/** One connection, with its properties checked. Each call opens and closes what it needs. */
export interface Source {
  /** The server that is given the connection's secrets, if there is one. */
  readonly destination?: string;
  test(reach: Reach): Promise<void>;
  browse(request: BrowseRequest, reach: Reach): Promise<Listing>;
  sample(request: SampleRequest, reach: Reach): Promise<SourceSample>;
}

/** A kind of connection, under the names that CDAP gives it. */
export interface Connector {
  readonly name: string;
  readonly category: string;
  readonly description: string;
  readonly artifact: Artifact;
  /** The pipeline stage that reads what the connector samples. */
  readonly sourcePlugin: string;
  /** Whether that stage takes its address and secrets from the saved connection. */
  readonly sourceUsesConnection: boolean;
  /** The properties that it reads and that may be shown. */
  readonly openProperties: readonly string[];
  readonly secretProperties: readonly string[];
  /** Moves any secret that is part of another property to a property of its own. */
  liftSecrets?(properties: Properties): Properties;
  /** Refuses properties that are not valid. It calls no server, and asks for no secret yet. */
  configure(properties: Properties): Source;
}

/** An entity that holds others. */
export function container(type: Entity['type'], name: string, path: string): Entity {
  return { name, path, type, canBrowse: true, canSample: false, properties: {} };
}

export function listingOf(entities: readonly Entity[], limit: number): Listing {
  return { totalCount: entities.length, entities: entities.slice(0, limit) };
}

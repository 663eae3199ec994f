/** An artifact as an export asks for it. `version` is one version or a range. */
export interface ArtifactRequest {
  readonly name?: string;
  readonly version?: string;
  readonly scope?: string;
}

export interface PluginChoice {
  readonly name: string;
  readonly type: string;
  readonly artifact?: ArtifactRequest;
  readonly properties: ReadonlyMap<string, string>;
}

export interface PipelineStage {
  readonly name: string;
  readonly plugin: PluginChoice;
}

export interface Connection {
  readonly from: string;
  readonly to: string;
}

export type JsonRecord = Readonly<Record<string, unknown>>;

/** What a run needs of an export. It is plain data, so that it can go to any thread. */
export interface Pipeline {
  readonly name?: string;
  readonly description: string;
  readonly artifact: ArtifactRequest;
  /** The export's `config` as it came, with all that is kept and not acted on. */
  readonly config: JsonRecord;
  readonly stages: readonly PipelineStage[];
  readonly connections: readonly Connection[];
  /** A cron expression, not yet checked. */
  readonly schedule?: string;
  readonly maxConcurrentRuns?: number;
}

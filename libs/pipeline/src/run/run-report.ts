import type { Warning } from '@drover/engine';

import type { LogLevel } from '../contract/contexts';
import type { RecordTimes } from './record-times';

/** Every record is accounted for: in + added = out + filtered + error. */
export interface StageCounts {
  /** For a source, the records that it read. */
  in: number;
  /** The extra records that the stage made by turning one into several. */
  added: number;
  /** For a sink, the records that it wrote. */
  out: number;
  filtered: number;
  error: number;
}

export interface StageReport {
  readonly name: string;
  readonly records: StageCounts;
  /** Such as `precondition.filtered`, and the named counters of `send-to-error`. */
  readonly counters: readonly { readonly name: string; readonly count: number }[];
  readonly warnings: readonly Warning[];
  /** Absent if no record reached the stage. */
  readonly times?: RecordTimes;
  /** For a stage that runs a recipe: the name of each of its steps that is a built-in directive. */
  readonly directives?: readonly string[];
  /** What a sink has published: absolute paths, or `s3a://` addresses. */
  readonly files?: readonly string[];
}

export interface RunProgress {
  /** How much of the input has been read, from 0 to 1, if every source can tell. */
  readonly fraction?: number;
  /** How far reading has come: a source, and the start of its latest batch. */
  readonly place: Pick<RunFailure, 'stage' | 'file' | 'line'>;
  readonly stages: readonly Pick<StageReport, 'name' | 'records'>[];
}

export interface LogLine {
  /** In milliseconds since 1970. */
  readonly timestamp: number;
  readonly level: LogLevel;
  readonly stage?: string;
  readonly message: string;
}

export interface RunFailure {
  /** `deploy` for what a deploy refuses, and `configure` for a macro or a check that waited for one. */
  readonly phase: 'deploy' | 'configure' | 'execute';
  readonly stage?: string;
  readonly file?: string;
  readonly line?: number;
  /** The whole story: the stage, the input line, the cause and the cure. */
  readonly message: string;
}

export interface UsedRecipe {
  readonly stage: string;
  readonly name: string;
  readonly version: number;
}

/** How a run ended. It is plain JSON, and holds no secret. */
export interface RunReport {
  readonly status: 'COMPLETED' | 'FAILED' | 'KILLED';
  /** For a stopped run, the place that it had reached. */
  readonly failure?: RunFailure;
  readonly stages: readonly StageReport[];
  readonly recipes: readonly UsedRecipe[];
  /** The error records that no error transform took. */
  readonly droppedErrors: number;
}

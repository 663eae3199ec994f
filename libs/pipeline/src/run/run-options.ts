import type { Environment } from '../environment';
import type { LogLine, RunProgress, UsedRecipe } from './run-report';

/** Short texts, by stage, that outlive an attempt at a run. With them a sink commits only once. */
export interface Checkpoints {
  read(stage: string): Promise<string | undefined>;
  write(stage: string, text: string): Promise<void>;
}

export interface RunOptions {
  readonly environment: Environment;
  /** Letters, digits and hyphens. Another attempt at the same run has the same id. */
  readonly runId: string;
  /** In milliseconds since 1970. The argument `logical.start.time` overrides it. */
  readonly logicalStartTime: number;
  /** The runtime arguments, merged over the preferences. */
  readonly arguments: ReadonlyMap<string, string>;
  /** Absent where a run is never taken up again. */
  readonly checkpoints?: Checkpoints;
  /** The saved recipes that an earlier attempt used, so that this one uses the same versions. */
  readonly recipes?: readonly UsedRecipe[];
  /** How many threads may work, this one included. The default is 1. */
  readonly threads?: number;
  /** Stops the run, unless its sinks have begun to commit. */
  readonly signal?: AbortSignal;
  /** Awaited before any record is read. */
  readonly onRecipes?: (recipes: readonly UsedRecipe[]) => void | Promise<void>;
  /** Awaited when every sink is prepared. An error from it ends the run with nothing written. */
  readonly beforeCommit?: () => Promise<void>;
  /** Called a few times a second at most. */
  readonly onProgress?: (progress: RunProgress) => void;
  readonly onLog?: (line: LogLine) => void;
}

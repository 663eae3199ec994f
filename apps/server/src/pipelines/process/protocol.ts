import type {
  EnvironmentSettings,
  LogLine,
  Lookups,
  PreviewReport,
  RunProgress,
  RunReport,
  UsedRecipe,
} from '@drover/pipeline';

import type { StoredFile } from '../../workers/protocol';

/** What a pipeline may ask of the server, which alone talks to the database and knows who it acts for. */
export interface LookupCalls extends Omit<Lookups, 'readTable'> {
  findTable(name: string): Promise<StoredFile>;
  findWorkspace(id: string): Promise<StoredFile>;
  readChunk(blobId: string, position: number): Promise<Uint8Array>;
}

/** What only a run asks. */
export interface RunCalls {
  readCheckpoint(stage: string): Promise<string | undefined>;
  writeCheckpoint(stage: string, text: string): Promise<void>;
  noteRecipes(recipes: readonly UsedRecipe[]): Promise<void>;
  beforeCommit(): Promise<void>;
}

/** Makes one of those calls by its name, from another thread or process. */
export type Ask = (method: string, args: readonly unknown[]) => Promise<unknown>;

export function answerWith(calls: LookupCalls & Partial<RunCalls>): Ask {
  const byName = new Map(
    Object.entries(calls) as [string, (...args: unknown[]) => Promise<unknown>][],
  );
  return (method, args) =>
    byName.get(method)?.(...args) ?? Promise.reject(new Error(`Nothing answers '${method}'.`));
}

export function callsOver(ask: Ask): LookupCalls & RunCalls {
  const get =
    (_target: object, method: string) =>
    (...args: unknown[]) =>
      ask(method, args);
  return new Proxy({}, { get }) as LookupCalls & RunCalls;
}

export interface Job {
  /** A discard removes what a killed attempt has left. */
  readonly kind: 'run' | 'preview' | 'discard';
  readonly exported: unknown;
  readonly settings: EnvironmentSettings;
  readonly runId: string;
  readonly logicalStartTime: number;
  readonly arguments: ReadonlyMap<string, string>;
  /** The records that a preview takes from each source. */
  readonly limit?: number;
}

export type JobReport = RunReport & Partial<Pick<PreviewReport, 'samples'>>;

export type ServerMessage =
  | { readonly job: Job }
  | { readonly stop: true }
  | { readonly id: number; readonly value: unknown }
  | { readonly id: number; readonly refusal: string };

export type ProcessMessage =
  | { readonly id: number; readonly method: string; readonly args: readonly unknown[] }
  | { readonly progress: RunProgress }
  | { readonly log: LogLine }
  | { readonly report: JobReport | undefined }
  | { readonly crash: string };

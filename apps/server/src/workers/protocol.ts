import type { MessagePort } from 'node:worker_threads';

import type { Phase, RecipeDiagnostic, RegisteredSchema } from '@drover/engine';
import type { InstalledModule } from '@drover/runner/plugins/installed-module';
import type { DrawnSample, DrawOptions } from '@drover/runner/sampling';

import type { DirectiveConfig } from '../directives/directive-config.entity';
import type { Upload } from '../workspaces/upload';
import type { TaskInput, TaskName } from './tasks/all-tasks';

/** What every worker is started with. */
export interface WorkerSettings {
  readonly allowedHosts: readonly string[];
  readonly referenceFolder?: string;
  readonly pluginsFolder?: string;
}

/** The operator's exclusions and aliases, as they stood when the task was asked for. */
export interface TaskConfig extends Pick<DirectiveConfig, 'rules' | 'revision'> {
  /** Those of the namespace's artifacts, whose code `readModules` gives. */
  readonly moduleIds: readonly string[];
}

export interface StoredFile {
  readonly name: string;
  readonly upload: Upload;
}

export interface SampleOrder {
  readonly file: StoredFile;
  readonly options: DrawOptions;
}

/** Ends a task that needs a random sample, so that its thread is free while that is drawn. */
export class SampleNotDrawn extends Error {
  constructor(readonly order: SampleOrder) {
    super('The sample has not been drawn yet.');
  }
}

/** What a task may ask of the main thread, which alone talks to the database. */
export interface ServerCalls {
  readChunk(blobId: string, position: number): Promise<Uint8Array>;
  readTable(name: string): Promise<StoredFile>;
  readSchema(id: string, version?: number): Promise<RegisteredSchema>;
  readModules(): Promise<readonly InstalledModule[]>;
  findSample(order: SampleOrder): Promise<DrawnSample | undefined>;
  /** For what only one kind of task asks. Whoever started the task answers. */
  lookUp(method: string, args: readonly unknown[]): Promise<unknown>;
}

export interface TaskMessage<Name extends TaskName = TaskName> {
  readonly name: Name;
  readonly input: TaskInput<Name>;
  readonly config: TaskConfig;
  readonly port: MessagePort;
}

/** The first message on a task's port. Time in the queue does not count against the limit. */
export const STARTED = 'started';

export interface CallMessage {
  readonly id: number;
  readonly method: keyof ServerCalls;
  readonly args: readonly unknown[];
}

/** `missing` says what does not exist. Any other failure ends the task from the main thread. */
export type ReplyMessage =
  | { readonly id: number; readonly value: unknown }
  | { readonly id: number; readonly missing: string };

/** The fault of a recipe or of a file, as plain data. */
export interface TaskFailure {
  readonly message: string;
  readonly phase: Phase;
  readonly diagnostics: readonly RecipeDiagnostic[];
  readonly rowIndex: number;
}

export type TaskOutcome<Result> =
  { readonly result: Result } | { readonly failure: TaskFailure } | { readonly needs: SampleOrder };

/** A failure that belongs to no line of the recipe. */
export function failureOf(
  problem: Pick<RecipeDiagnostic, 'code' | 'message' | 'hint' | 'file' | 'inputLine'>,
): TaskFailure {
  const nowhere = { step: 0, line: 0, span: { start: 0, end: 0 } };
  return {
    message: [problem.message, problem.hint].join(' ').trim(),
    phase: 'execute',
    diagnostics: [{ ...problem, severity: 'error', ...nowhere }],
    rowIndex: -1,
  };
}

import type { Input, Reading, Tally } from '@drover/engine';

import type { Environment } from '../environment';
import type { Schema } from '../schema/schema';

/** What a problem is about, within its stage. */
export interface ProblemCause<PropertyName extends string = string> {
  readonly property?: PropertyName;
  /** One item of a property that is a list. */
  readonly element?: string;
  readonly inputField?: string;
  readonly outputField?: string;
}

/** What every function of a stage is offered. Its functions may be destructured. */
export interface StageContext {
  /** The stage's name in the pipeline. */
  readonly stageName: string;
  readonly environment: Environment;
  /** Aborts when the run is stopped or has failed elsewhere. Pass it to whatever waits. */
  readonly signal: AbortSignal;
  /** An argument of the run, or a preference. */
  readonly argument: (name: string) => string | undefined;
  /** Adds a line to the run's log. Secrets are taken out of it. */
  readonly log: (level: LogLevel, message: string) => void;
  /** Says that data was bent or lost. Warnings are counted by `code`, with the first one's message. */
  readonly warn: (code: string, message: () => string, hint?: string) => void;
}

export type LogLevel = 'INFO' | 'WARN' | 'ERROR';

export interface ConfigureContext<PropertyName extends string = string> extends StageContext {
  /** A `deploy` must call no other server and need no file; a `check` of one stage may. */
  readonly purpose: 'deploy' | 'check' | 'run';
  /** Undefined for a source or an action, and while an earlier stage's schema waits for the run. */
  readonly inputSchema: Schema | undefined;
  /** Whether an error transform takes the stage's error records. */
  readonly hasErrorOutput: boolean;
  /** Whether the property was given but reads as undefined: it holds a macro, or was refused. */
  readonly isUnknown: (property: PropertyName) => boolean;
  /** Notes a problem and goes on. Without a cause, the cause is the stage as a whole. */
  readonly report: (
    message: string,
    causes?: ProblemCause<PropertyName> | readonly ProblemCause<PropertyName>[],
    hint?: string,
  ) => void;
}

export interface RunContext extends StageContext {
  /** The same when a run is taken up again after a crash. It is safe in a file's name. */
  readonly runId: string;
  /** In milliseconds since 1970. */
  readonly logicalStartTime: number;
}

export interface SourceContext extends RunContext {
  readonly outputSchema: Schema;
  /** Set only for a source that `obeysReading`. */
  readonly reading: Reading | undefined;
  /** The most records that a preview wants. The run stops by itself once it has them. */
  readonly limit: number | undefined;
  /** How much of the input has been read, from 0 to 1, where the source can tell. */
  readonly reportProgress: (fraction: number) => void;
}

/** For the part of a stage that sees each record. It may run in several threads, each on some records. */
export interface RecordContext extends RunContext {
  /** For a source, both are its output's schema; for a sink, its input's. */
  readonly inputSchema: Schema;
  readonly outputSchema: Schema;
  readonly hasErrorOutput: boolean;
  /** Whether the sources before the stage cut their files as its `reads` asks. */
  readonly getsItsReading: boolean;
  /** The file from which the present records come. */
  readonly input: () => Input;
  /** Declares that the step must see every record in order, so that its source runs on one thread. */
  readonly keepsState: () => void;
  /** Raises a named counter of the stage by one. */
  readonly count: (counter: string) => void;
  /** Registers what to do when the run ends, however it ends. The stage then runs on one thread. */
  readonly atEnd: (close: () => void | Promise<void>) => void;
  /** For a stage that runs a recipe: where to fetch its warnings and counters, after each batch. */
  readonly collect: (takeTally: () => Tally) => void;
  /** For a stage that runs a recipe: the built-in directive of each step, for the run's metrics. */
  readonly usesDirectives: (names: readonly string[]) => void;
}

export interface DecodeContext extends RecordContext {
  /** The `offset` of the batch of spans from which the present row comes. */
  readonly batchOffset: () => number;
}

export interface SinkContext extends RunContext {
  readonly inputSchema: Schema;
  /** One object for all sinks of this attempt, under which a `WeakMap` can keep what they share. */
  readonly attempt: object;
  /** Whether the run has a record that outlives a crash, after which it is taken up again. */
  readonly isDurable: boolean;
  /** What `writeCheckpoint` last stored for this stage in an earlier attempt at the same run. */
  readonly readCheckpoint: () => Promise<string | undefined>;
  /** Resolves once the text would survive a crash. */
  readonly writeCheckpoint: (text: string) => Promise<void>;
}

export interface ActionContext extends RunContext {
  /** Sets an argument for the macros of later stages, above all others of that name. */
  readonly setArgument: (name: string, value: string) => void;
}

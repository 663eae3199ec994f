import type { Outcome, Reading, Row, Step } from '@drover/engine';

import type { Artifact } from '../artifacts';
import type { Schema } from '../schema/schema';
import type {
  ActionContext,
  ConfigureContext,
  DecodeContext,
  RecordContext,
  SinkContext,
  SourceContext,
} from './contexts';
import type { StageExample } from './example';
import type { PropertySet, PropertyValues } from './property';
import type { SinkEncoder, SinkWriter } from './sink';
import type { SourceBatch } from './source';

export const STAGE_TYPES = [
  'batchsource',
  'transform',
  'errortransform',
  'batchsink',
  'action',
] as const;

export type StageType = (typeof STAGE_TYPES)[number];

type Soon<Result> = Result | Promise<Result>;

interface Definition<Type extends StageType, Properties extends PropertySet> {
  /** The plugin's name in an export. A source and a sink may share one. */
  readonly name: string;
  readonly type: Type;
  readonly artifact: Artifact;
  /** One sentence. */
  readonly summary: string;
  /** Paragraphs of Markdown for the reference page: the rules that the examples do not show. */
  readonly details?: readonly string[];
  readonly properties: Properties;
  readonly examples: readonly StageExample[];
  /**
   * Reports every problem to the context, and returns the schema of the records that come out. A
   * property is undefined here when it waits on a macro or has been refused already. It runs again
   * at the start of a run, when all is known, and a source must then give a schema. A transform that
   * gives none keeps its input's, unless a property is unknown.
   */
  configure?(
    properties: Partial<PropertyValues<Properties>>,
    context: ConfigureContext<keyof Properties & string>,
    // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- sinks and actions return nothing
  ): Soon<Schema | undefined | void>;
}

export interface SourceDefinition<Properties extends PropertySet = PropertySet> extends Definition<
  'batchsource',
  Properties
> {
  /** Whether it cuts text into records as a recipe that follows it asks, in `context.reading`. */
  obeysReading?(properties: PropertyValues<Properties>, reading: Reading): boolean;
  /** The next batch is asked for only when there is room. A `finally` runs however the run ends. */
  read(properties: PropertyValues<Properties>, context: SourceContext): AsyncIterable<SourceBatch>;
  /** Runs in each thread, and makes records of the rows that `read` yields, if they are not yet. */
  decode?(properties: PropertyValues<Properties>, context: DecodeContext): Soon<Step>;
}

export interface TransformDefinition<
  Properties extends PropertySet = PropertySet,
> extends Definition<'transform', Properties> {
  /** How the stage wants a source right before it to cut a file into records. */
  reads?(
    properties: PropertyValues<Properties>,
    context: ConfigureContext,
  ): Soon<Reading | undefined>;
  /**
   * Runs once in each thread. The step is a directive's: it changes the record in place or returns
   * others, and `reject` sends the record as it stands to the error output. A record has exactly the
   * fields of its schema, in order, each with a value of its type.
   */
  start(properties: PropertyValues<Properties>, context: RecordContext): Soon<Step>;
}

/** Why a stage sent a record to its error output. */
export interface RecordError {
  readonly stage: string;
  readonly code: number;
  readonly message: string;
}

export type ErrorStep = (row: Row, error: RecordError) => Outcome | Promise<Outcome>;

export interface ErrorTransformDefinition<
  Properties extends PropertySet = PropertySet,
> extends Definition<'errortransform', Properties> {
  start(properties: PropertyValues<Properties>, context: RecordContext): Soon<ErrorStep>;
}

export interface SinkDefinition<Properties extends PropertySet = PropertySet> extends Definition<
  'batchsink',
  Properties
> {
  /** The half that turns records into bytes. It runs once in each thread. */
  encode(properties: PropertyValues<Properties>, context: RecordContext): Soon<SinkEncoder>;
  /** The half that stores the bytes, in order. It runs once, and never for a preview. */
  open(properties: PropertyValues<Properties>, context: SinkContext): Promise<SinkWriter>;
}

export interface ActionDefinition<Properties extends PropertySet = PropertySet> extends Definition<
  'action',
  Properties
> {
  /** Whether it changes nothing but arguments, so that a preview may run it. */
  readonly onlyReads?: boolean;
  run(properties: PropertyValues<Properties>, context: ActionContext): Promise<void>;
}

export type Stage<Properties extends PropertySet = PropertySet> =
  | SourceDefinition<Properties>
  | TransformDefinition<Properties>
  | ErrorTransformDefinition<Properties>
  | SinkDefinition<Properties>
  | ActionDefinition<Properties>;

/**
 * Declares a stage. `properties` types the first parameter of its functions. An error from any of
 * them fails the run, which adds the stage and the input line; a `ValueError` can carry a hint.
 */
export function defineStage<Properties extends PropertySet>(definition: Stage<Properties>): Stage {
  return definition;
}

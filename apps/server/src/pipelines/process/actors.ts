import type { Caller } from '../../authentication/caller';

/** Whose privileges a pipeline has. It may use only what all of them may. */
export interface Actors {
  /** Who started the run, or enabled its schedule. There is none while authentication is off. */
  readonly starter?: Caller;
  /** Others who have changed the pipeline or its preferences since the schedule was enabled. */
  readonly editors?: readonly Caller[];
  /** When the schedule was enabled, in milliseconds since 1970. */
  readonly approvedAt?: number;
}

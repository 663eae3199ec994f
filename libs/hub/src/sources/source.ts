import type { Allowance } from '../allowance';

/** Where a hub's files are. */
export interface Source {
  /** Undefined when there is no such file. The path has been checked to stay inside. */
  read(path: string, allowance: Allowance): Promise<Buffer | undefined>;
}

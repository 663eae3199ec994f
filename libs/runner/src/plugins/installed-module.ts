/** A plugin that is an artifact on a server, and not a file. It is plain data, for any thread. */
export interface InstalledModule {
  /** It never stands for other code. */
  readonly id: string;
  readonly name: string;
  readonly version: string;
  readonly code: string;
}

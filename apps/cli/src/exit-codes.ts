export const ExitCode = {
  done: 0,
  failed: 1,
  badUsage: 2,
  /** Done, but rows were rejected and no errors file took them. */
  rowsRejected: 3,
} as const;

export type ExitCode = (typeof ExitCode)[keyof typeof ExitCode];

/** The command line, or the recipe file that it names, cannot be used. */
export class UsageError extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

/** The server that `--server` names cannot be reached, or fails. */
export class ServerError extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

/** Takes a command's outcome. */
export type Finish = (code: ExitCode) => void;

const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'Its folder does not exist.',
  ENOTDIR: 'Its folder does not exist.',
  EACCES: 'Permission is denied.',
  EISDIR: 'It is a folder.',
  ENOSPC: 'The disk is full.',
  EROFS: 'The file system is read-only.',
};

/** The output cannot be written, or its format cannot hold the rows. */
export class OutputError extends Error {
  override readonly name = 'OutputError';

  constructor(
    readonly code: string,
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }

  static fromSystem(error: unknown, target: string): OutputError {
    const { code = '', message } = error as NodeJS.ErrnoException;
    const reason = REASONS[code] ?? `${message}.`;
    const kind = code === 'EPIPE' ? 'closed-pipe' : 'unwritable-file';
    return new OutputError(kind, `Cannot write ${target}. ${reason}`);
  }
}

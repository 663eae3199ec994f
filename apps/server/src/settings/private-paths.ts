import path from 'node:path';

interface Places {
  readonly dataFolder: string;
  readonly auditLogFile?: string;
  readonly realmFile?: string;
  readonly tlsKeyFile?: string;
}

/** The server's own files, which no user may reach even where a file root holds them. */
export function privatePathsOf({
  dataFolder,
  auditLogFile,
  realmFile,
  tlsKeyFile,
}: Places): string[] {
  const inDataFolder = ['master.key', 'master.key.*', 'postgres', 'postgresql-*'];
  return [
    ...inDataFolder.map((name) => path.join(dataFolder, name)),
    // With the copies that logrotate makes.
    ...(auditLogFile ? [auditLogFile, `${auditLogFile}.*`, `${auditLogFile}-*`] : []),
    // With the draft of `drover users`.
    ...(realmFile ? [realmFile, `${realmFile}.lock`] : []),
    ...(tlsKeyFile ? [tlsKeyFile] : []),
    // It shows the server's environment and memory.
    '/proc',
  ].map((each) => path.resolve(each));
}

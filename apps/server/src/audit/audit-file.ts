import { closeSync, mkdirSync, openSync } from 'node:fs';
import path from 'node:path';

import { Logger } from '@nestjs/common';
import { destination, pino, stdTimeFunctions } from 'pino';

import type { Settings } from '../settings/settings';
import { StartupError } from '../startup-error';

export interface AuditFile {
  /** Adds a line of JSON, with the time. It is written when this returns. */
  write(entry: object): void;
  close(): void;
}

export function openAuditFile({ auditLogFile: file }: Settings): AuditFile {
  const descriptor = file === undefined ? process.stderr.fd : openToAppend(file);
  const stream = destination({ dest: descriptor, sync: true });
  // The stream keeps the line, and tries it again with the next.
  stream.on('error', ({ message }: Error) =>
    new Logger('AuditLog').error(
      `Cannot write the audit log to ${file ?? 'standard error'}: ${message}.`,
    ),
  );

  const logger = pino({ name: 'audit', timestamp: stdTimeFunctions.isoTime }, stream);
  return {
    write: (entry) => logger.info(entry),
    close() {
      logger.level = 'silent';
      if (file !== undefined) closeSync(descriptor);
    },
  };
}

function openToAppend(file: string): number {
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    return openSync(file, 'a', 0o600);
  } catch (error) {
    throw new StartupError(
      `Cannot open the audit log ${file}: ${(error as Error).message}.`,
      'Set DROVER_AUDIT_LOG to a file that this user can write, or to - for standard error.',
    );
  }
}

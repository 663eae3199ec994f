import { readFileSync } from 'node:fs';

import { StartupError } from '../startup-error';

/** Reads the file that a setting names, as the server starts. */
export function readSettingFile(variable: string, file: string, hint?: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    throw new StartupError(`Cannot read ${variable}: ${(error as Error).message}.`, hint);
  }
}

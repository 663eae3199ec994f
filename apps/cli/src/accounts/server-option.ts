import { Option } from 'commander';

import { parseServer } from '../option-parsers';

export const LOCAL_SERVER = 'http://127.0.0.1:11015';

export interface ServerOptions {
  readonly server?: string;
}

/** `--server`, for a command that goes on to call `withServer`. */
export function serverOption(): Option {
  const description = `the server (default: that of the last login, or ${LOCAL_SERVER})`;
  return new Option('--server <url>', description).argParser(parseServer);
}

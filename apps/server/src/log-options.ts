import type { SerializedRequest, SerializedResponse } from 'pino';
import type { Options } from 'pino-http';

import type { Settings } from './settings/settings';

/** Nest tells of every module and route as it starts, which would bury the server's address. */
const STARTUP_CHATTER = new Set([
  'NestFactory',
  'InstanceLoader',
  'RoutesResolver',
  'RouterExplorer',
  'NestApplication',
]);
const INFO = 30;

/** One JSON object a line. Headers and bodies are left out, since they may hold secrets and data. */
export function logOptions({ logLevel }: Settings, onLine: (level: number) => void): Options {
  return {
    level: logLevel,
    serializers: {
      req: ({ id, method, url }: SerializedRequest) => ({ id, method, path: url.split('?')[0] }),
      res: ({ statusCode }: SerializedResponse) => ({ statusCode }),
      // A failed query carries its parameters.
      err: ({ type, message, stack }: Error & { type: string }) => ({ type, message, stack }),
    },
    hooks: {
      logMethod(args, log, level) {
        const { context = '' } = Object(args[0]) as { context?: string };
        if (level <= INFO && STARTUP_CHATTER.has(context)) return;
        log.apply(this, args);
        onLine(level);
      },
    },
  };
}

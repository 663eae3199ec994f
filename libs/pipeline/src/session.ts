import type { StageCatalog } from './catalog';
import type { LogLevel, StageContext } from './contract/contexts';
import type { Environment } from './environment';
import type { Ledger } from './ledger';
import type { Redactor } from './redactor';
import type { LogLine } from './run/run-report';

/** What the stages of one run, or of one check, share within a thread. */
export interface Session {
  readonly environment: Environment;
  readonly catalog: StageCatalog;
  readonly redactor: Redactor;
  readonly signal: AbortSignal;
  readonly arguments: Map<string, string>;
  readonly logicalStartTime: number;
  readonly onLog?: (line: LogLine) => void;
}

export function writeLog(session: Session, level: LogLevel, message: string, stage?: string): void {
  const line = { timestamp: Date.now(), level, message: session.redactor.redact(message) };
  session.onLog?.(stage === undefined ? line : { ...line, stage });
}

export function stageContext(session: Session, stageName: string, ledger: Ledger): StageContext {
  return {
    stageName,
    environment: session.environment,
    signal: session.signal,
    argument: (name) => session.arguments.get(name),
    log: (level, message) => writeLog(session, level, message, stageName),
    warn: ledger.warn,
  };
}

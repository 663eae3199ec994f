import { WORKFLOW_NAME } from '../paths';
import type { LogDataDto, LogEventDto, LogQuery } from './log.dto';
import type { LogLine } from './log-line.entity';

const THREAD_NAME = 'main';
const HTML_ESCAPES = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['"', '&quot;'],
  ["'", '&#39;'],
]);

export function logEventOf(line: LogLine, query: LogQuery): LogEventDto {
  const log = query.format === 'json' ? logDataOf(line, query) : logTextOf(line, query);
  return { log, offset: `${line.id}.${line.loggedAt.getTime()}` };
}

/** The id of the line that an offset names. */
export function idOfOffset(offset: string): string {
  return offset.split('.')[0];
}

export function logTextOf({ loggedAt, level, content }: LogLine, { escape }: LogQuery): string {
  const time = loggedAt.toISOString().slice(0, -1).replace('T', ' ').replace('.', ',');
  const source = `${THREAD_NAME}:${content.stage ?? WORKFLOW_NAME}`;
  // A line break in a cell must not be able to pass for the start of another line.
  const rest = `[${source}] - ${content.message}`.replace(/\r\n?|\n/g, '\n\t');
  const text = `${time} - ${level.padEnd(5)} ${rest}\n`;
  return escape === false ? text : text.replace(/[&<>"']/g, (sign) => HTML_ESCAPES.get(sign) ?? '');
}

function logDataOf(line: LogLine, { suppress = [] }: LogQuery): LogDataDto {
  const { stage, message } = line.content;
  const data: Required<LogDataDto> = {
    timestamp: line.loggedAt.getTime(),
    logLevel: line.level,
    threadName: THREAD_NAME,
    className: WORKFLOW_NAME,
    simpleClassName: WORKFLOW_NAME,
    lineNumber: 0,
    message,
    stackTrace: '',
    loggerName: stage ?? WORKFLOW_NAME,
    mdc: { ...(line.runId && { runId: line.runId }), ...(stage !== undefined && { stage }) },
  };
  const unwanted = suppress.flatMap((names) => names.split(','));
  return Object.fromEntries(Object.entries(data).filter(([name]) => !unwanted.includes(name)));
}

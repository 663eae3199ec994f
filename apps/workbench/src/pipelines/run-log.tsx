import { type ReactNode, useEffect, useRef } from 'react';

import { lastLogLines, MOST_LOG_LINES, type RunKey } from '../api/runs';
import { useAnswer } from '../state/use-answer';
import { ErrorNotice } from '../ui/notice';

const POLL_MILLIS = 1000;

export function RunLog({ runKey, isActive }: { runKey: RunKey; isActive: boolean }): ReactNode {
  // When the run ends, the question changes, and so its last lines are fetched.
  const log = useAnswer({ runKey, isActive }, (_, signal) => lastLogLines(runKey, signal), {
    refreshMillis: () => (isActive ? POLL_MILLIS : undefined),
  });
  const { value: lines = [] } = log;
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // Someone who has clicked into it is reading.
    if (ref.current !== document.activeElement) ref.current?.scrollTo(0, ref.current.scrollHeight);
  }, [log.value]);

  return (
    <div ref={ref} className="run-log" role="log" aria-label="Log" tabIndex={0}>
      {lines.length === MOST_LOG_LINES && <p className="hint">Earlier lines are left out.</p>}
      {lines.length === 0 && <p className="hint">Nothing is logged yet.</p>}
      {lines.map(({ timestamp = 0, logLevel, message, mdc }, index) => (
        <p key={index} data-level={logLevel}>
          <span>{new Date(timestamp).toLocaleTimeString('en-GB')}</span>
          <span>{logLevel}</span>
          <span>
            {mdc?.stage && <strong>{mdc.stage}: </strong>}
            {message}
          </span>
        </p>
      ))}
      <ErrorNotice error={log.error} attempt="see this log" onRetry={log.reload} />
    </div>
  );
}

import { CircleAlert, CircleCheck, Info, Lock, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

import { hasStatus, messageOf } from '../api/client';
import { Button } from './button';

const ICONS = {
  error: CircleAlert,
  warning: TriangleAlert,
  refusal: Lock,
  success: CircleCheck,
  info: Info,
};

interface NoticeProps {
  readonly tone: keyof typeof ICONS;
  readonly children: ReactNode;
  readonly actions?: ReactNode;
}

export function Notice({ tone, children, actions }: NoticeProps): ReactNode {
  const Icon = ICONS[tone];
  const role = tone === 'error' || tone === 'refusal' ? 'alert' : 'status';
  return (
    <div className={`notice ${tone}`} role={role}>
      <Icon aria-hidden />
      <div className="notice-text">{children}</div>
      {actions}
    </div>
  );
}

interface ErrorNoticeProps {
  /** Nothing is shown without one. */
  readonly error: unknown;
  /** What was tried, as in "You may not save this recipe". */
  readonly attempt?: string;
  readonly onRetry?: () => void;
}

export function ErrorNotice({ error, attempt = 'do this', onRetry }: ErrorNoticeProps): ReactNode {
  if (error === undefined) return null;
  if (hasStatus(error, 403)) {
    return (
      <Notice tone="refusal">
        <strong>You may not {attempt}.</strong> {messageOf(error)} An administrator can grant that
        privilege.
      </Notice>
    );
  }
  return (
    <Notice tone="error" actions={onRetry && <Button onClick={onRetry}>Try again</Button>}>
      {messageOf(error)}
    </Notice>
  );
}

import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

import type { Answer } from '../state/use-answer';
import { ErrorNotice } from './notice';

interface EmptyProps {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly children?: ReactNode;
  readonly action?: ReactNode;
}

export function Empty({ icon: Icon, title, children, action }: EmptyProps): ReactNode {
  return (
    <div className="empty">
      <Icon aria-hidden />
      <p className="empty-title">{title}</p>
      {children && <p>{children}</p>}
      {action}
    </div>
  );
}

export function Loading({ children = 'Loading…' }: { readonly children?: ReactNode }): ReactNode {
  return (
    <div className="loading" role="status">
      <LoaderCircle aria-hidden className="spinning" />
      {children}
    </div>
  );
}

interface LoadedProps<Value> {
  readonly answer: Answer<Value>;
  /** As in "You may not see these recipes". */
  readonly what: string;
  readonly children: (value: Value) => ReactNode;
}

/** Shows an answer, or that it is on its way, or why there is none. */
export function Loaded<Value>({ answer, what, children }: LoadedProps<Value>): ReactNode {
  if (answer.current !== undefined) return children(answer.current);
  if (answer.error === undefined) return <Loading />;
  return (
    <div className="padded">
      <ErrorNotice error={answer.error} attempt={`see ${what}`} onRetry={answer.reload} />
    </div>
  );
}

import { CircleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';

import { messageOf } from '../api/client';
import { Button } from '../ui/button';
import { Empty } from '../ui/placeholders';

interface State {
  readonly message?: string;
}

/** A page that cannot be shown, as when its code is gone after an upgrade, would else be blank. */
export class CrashBoundary extends Component<{ readonly children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { message: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    const reload = <Button onClick={() => location.reload()}>Reload</Button>;
    return (
      <Empty icon={CircleAlert} title="This page cannot be shown" action={reload}>
        {this.state.message}
      </Empty>
    );
  }
}

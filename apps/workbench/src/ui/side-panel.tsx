import { X } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useRef } from 'react';

import { IconButton } from './button';

interface SidePanelProps {
  readonly title: string;
  readonly label: string;
  readonly children: ReactNode;
  readonly onClose: () => void;
}

/** It takes the keyboard's focus when it opens, unless the user is typing, and gives it back. */
export function SidePanel({ title, label, children, onClose }: SidePanelProps): ReactNode {
  const ref = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const panel = ref.current;
    const focused = document.activeElement;
    if (focused instanceof HTMLElement && focused.isContentEditable) return;
    const field = panel?.querySelector<HTMLElement>('input, select, textarea');
    (field ?? panel)?.focus();
    if (field instanceof HTMLInputElement) field.select();
    const view = focused?.closest('[role=tabpanel]');
    return () => {
      if (!panel?.contains(document.activeElement)) return;
      // The grid may have drawn its cells anew.
      const target = focused?.isConnected ? focused : view?.querySelector('[tabindex="0"]');
      if (target instanceof HTMLElement) target.focus();
    };
  }, []);

  return (
    <aside
      ref={ref}
      className="panel side-panel"
      aria-label={label}
      tabIndex={-1}
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <div className="panel-head">
        <h2 className="clipped">{title}</h2>
        <IconButton icon={X} label="Close panel" keys="Esc" onClick={onClose} />
      </div>
      <div className="panel-body stack">{children}</div>
    </aside>
  );
}

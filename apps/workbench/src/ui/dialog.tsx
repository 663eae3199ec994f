import { X } from 'lucide-react';
import { type ReactNode, useId, useLayoutEffect, useRef } from 'react';

import { useAction } from '../state/use-action';
import { Button, IconButton } from './button';
import { classes } from './format';
import { ErrorNotice } from './notice';

interface DialogProps {
  readonly title: string;
  readonly children: ReactNode;
  /** The buttons beside Cancel. */
  readonly actions?: ReactNode;
  readonly closeLabel?: string;
  readonly isWide?: boolean;
  readonly onSubmit?: () => void;
  readonly onClose: () => void;
}

/** It is open for as long as it is rendered. */
export function Dialog(props: DialogProps): ReactNode {
  const { title, children, actions, closeLabel = 'Cancel', isWide, onSubmit, onClose } = props;
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('input, select, .cm-content, [type=submit]')?.focus();
    return () => dialog?.close();
  }, []);

  return (
    <dialog
      ref={ref}
      className={classes('dialog', isWide && 'wide')}
      aria-labelledby={titleId}
      onCancel={onClose}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit?.();
        }}
      >
        <div className="dialog-head">
          <h2 id={titleId}>{title}</h2>
          <IconButton icon={X} label="Close dialog" onClick={onClose} />
        </div>
        <div className="dialog-body stack">{children}</div>
        <div className="dialog-foot">
          <Button onClick={onClose}>{closeLabel}</Button>
          {actions}
        </div>
      </form>
    </dialog>
  );
}

interface DeleteDialogProps {
  readonly kind: string;
  readonly name: string;
  /** What goes with it. */
  readonly children: ReactNode;
  readonly onDelete: () => Promise<void>;
  readonly onClose: () => void;
}

export function DeleteDialog(props: DeleteDialogProps): ReactNode {
  const { kind, name, children, onDelete, onClose } = props;
  const deletion = useAction();
  return (
    <Dialog
      title={`Delete this ${kind}?`}
      onClose={onClose}
      onSubmit={() => deletion.run(() => onDelete().then(onClose))}
      actions={
        <Button type="submit" look="danger" isBusy={deletion.isBusy}>
          Delete
        </Button>
      }
    >
      <p>
        <strong>{name}</strong> {children} This cannot be undone.
      </p>
      <ErrorNotice error={deletion.error} attempt={`delete this ${kind}`} />
    </Dialog>
  );
}

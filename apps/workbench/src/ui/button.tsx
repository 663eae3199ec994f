import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

import { classes } from './format';

interface ButtonProps extends ComponentProps<'button'> {
  readonly icon?: LucideIcon;
  readonly look?: 'primary' | 'quiet' | 'danger';
  readonly isBusy?: boolean;
}

export function Button({ icon, look, isBusy, children, ...rest }: ButtonProps): ReactNode {
  const Icon = isBusy ? LoaderCircle : icon;
  return (
    <button
      type="button"
      {...rest}
      className={classes('button', look, rest.className)}
      // Unlike `disabled`, this leaves the keyboard's focus where it is.
      aria-disabled={isBusy}
      onClick={isBusy ? (event) => event.preventDefault() : rest.onClick}
    >
      {Icon && <Icon aria-hidden className={classes(isBusy && 'spinning')} />}
      {children}
    </button>
  );
}

interface IconButtonProps extends ButtonProps {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly keys?: string;
}

export function IconButton({ label, keys, className, ...rest }: IconButtonProps): ReactNode {
  return (
    <Button
      look="quiet"
      aria-label={label}
      title={keys ? `${label} (${keys})` : label}
      className={classes('icon-only', className)}
      {...rest}
    />
  );
}

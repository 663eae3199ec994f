import type { LucideIcon } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef } from 'react';

import { classes } from './format';
import { moveFocus } from './move-focus';

const ITEM = '[role=menuitem]:enabled';
const GAP = 4;

interface MenuProps {
  readonly label: string;
  /** The menu opens beneath it. */
  readonly anchor: HTMLElement;
  readonly className?: string;
  readonly children: ReactNode;
  readonly onClose: () => void;
}

/** It is open for as long as it is rendered, and gives the focus back when it closes. */
export function Menu({ label, anchor, className, children, onClose }: MenuProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const menu = ref.current;
    if (!menu) return;
    const focused = document.activeElement;
    menu.showPopover();
    place(menu, anchor.getBoundingClientRect());
    menu.querySelector<HTMLElement>(ITEM)?.focus();
    return () => {
      if (focused instanceof HTMLElement && menu.contains(document.activeElement)) focused.focus();
    };
  }, [anchor]);

  const onKeyDown = (event: KeyboardEvent): void => {
    event.stopPropagation();
    if (event.key === 'Escape' || event.key === 'Tab') {
      event.preventDefault();
      onClose();
    } else if (!moveFocus(event, ITEM)) jumpToLetter(event);
  };

  return (
    <div
      ref={ref}
      popover="auto"
      role="menu"
      aria-label={label}
      className={classes('menu', className)}
      onToggle={({ newState }) => newState === 'closed' && onClose()}
      onKeyDown={onKeyDown}
      onClick={({ target }) => (target as Element).closest(ITEM) && onClose()}
    >
      {children}
    </div>
  );
}

interface MenuItemProps {
  readonly icon?: LucideIcon;
  readonly keys?: string;
  readonly isDisabled?: boolean;
  readonly children: ReactNode;
  readonly onSelect: () => void;
}

export function MenuItem(props: MenuItemProps): ReactNode {
  const { icon: Icon, keys, isDisabled, children, onSelect } = props;
  return (
    <button type="button" role="menuitem" tabIndex={-1} disabled={isDisabled} onClick={onSelect}>
      {Icon && <Icon aria-hidden />}
      {children}
      {keys && <kbd aria-hidden>{keys}</kbd>}
    </button>
  );
}

function place(menu: HTMLElement, { left, bottom }: DOMRect): void {
  const { width, height } = menu.getBoundingClientRect();
  menu.style.left = `${Math.max(GAP, Math.min(left, innerWidth - width - GAP))}px`;
  menu.style.top = `${Math.max(GAP, Math.min(bottom + GAP, innerHeight - height - GAP))}px`;
}

function jumpToLetter({ key, target, currentTarget }: KeyboardEvent): void {
  if (!/^\w$/.test(key)) return;
  const items = Array.from(currentTarget.querySelectorAll<HTMLElement>(ITEM));
  const next = items.findIndex((item) => item === target) + 1;
  [...items.slice(next), ...items]
    .find(({ textContent }) => textContent.toLowerCase().startsWith(key.toLowerCase()))
    ?.focus();
}

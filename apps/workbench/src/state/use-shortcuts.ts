import { useEffect, useEffectEvent } from 'react';

export interface Shortcut {
  /** Such as `/`, `mod+s` or `mod+shift+z`, where `mod` is Ctrl or ⌘. */
  readonly keys: string;
  readonly run: () => void;
  /** Whether it also works in a field that has text, where most keys belong to the text. */
  readonly whileTyping?: boolean;
}

export function useShortcuts(shortcuts: readonly Shortcut[]): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (event.defaultPrevented || event.altKey || document.querySelector('dialog[open]')) return;
    const hasModifier = event.ctrlKey || event.metaKey;
    const modifiers = hasModifier ? `mod+${event.shiftKey ? 'shift+' : ''}` : '';
    const shortcut = shortcuts.find(({ keys }) => keys === modifiers + event.key.toLowerCase());
    if (!shortcut || (!shortcut.whileTyping && belongsToField(event, hasModifier))) return;
    event.preventDefault();
    shortcut.run();
  });

  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    window.addEventListener('keydown', listener);
    return () => window.removeEventListener('keydown', listener);
  }, []);
}

/** Undo in an empty directive line is meant for the step that was just entered there. */
function belongsToField({ target }: KeyboardEvent, hasModifier: boolean): boolean {
  if (!(target instanceof HTMLElement)) return false;
  if (target.isContentEditable) return !hasModifier || !target.querySelector('.cm-placeholder');
  return target.matches('input, textarea, select');
}

import { Moon, Sun } from 'lucide-react';
import { type ReactNode, useState } from 'react';

import { recall, remember } from '../state/browser-memory';
import { IconButton } from '../ui/button';

type Theme = 'light' | 'dark';

function systemTheme(): Theme {
  return matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
}

function chosenTheme(): Theme | undefined {
  const theme = recall('localStorage', 'theme');
  return theme === 'light' || theme === 'dark' ? theme : undefined;
}

export function applyChosenTheme(theme = chosenTheme()): void {
  document.documentElement.style.colorScheme = theme ?? '';
}

export function ThemeButton(): ReactNode {
  const [theme, setTheme] = useState(() => chosenTheme() ?? systemTheme());
  const other = theme === 'dark' ? 'light' : 'dark';

  const switchTheme = (): void => {
    // Back at the system's theme, the page follows the system again.
    const choice = other === systemTheme() ? undefined : other;
    remember('localStorage', 'theme', choice);
    applyChosenTheme(choice);
    setTheme(other);
  };
  const icon = other === 'dark' ? Moon : Sun;
  return <IconButton icon={icon} label={`Use the ${other} theme`} onClick={switchTheme} />;
}

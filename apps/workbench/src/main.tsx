import '@fontsource-variable/inter';
import './ui/theme.css';
import './ui/base.css';
import './ui/controls.css';
import './ui/overlays.css';
import './ui/layout.css';

import { createRoot } from 'react-dom/client';

import { App } from './shell/app';
import { applyChosenTheme } from './shell/theme-button';

applyChosenTheme();
const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);

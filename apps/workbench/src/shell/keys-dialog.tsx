import type { ReactNode } from 'react';

import { Dialog } from '../ui/dialog';

const KEYS = {
  Workspace: [
    ['/', 'Go to the directive line'],
    ['G', 'Go to the grid'],
    ['R', 'Go to the steps'],
    ['Ctrl Z', 'Undo'],
    ['Ctrl Shift Z', 'Redo'],
    ['Ctrl S', 'Save the recipe'],
  ],
  'Directive line': [
    ['Tab', 'Take the completion'],
    ['Ctrl Space', 'Show completions'],
    ['Enter', 'Add the step'],
    ['Shift Enter', 'Break the line'],
    ['Esc', 'Stop editing, or leave the line'],
  ],
  Grid: [
    ['← ↑ ↓ →', 'Move'],
    ['Enter', "Open the column's menu"],
    ['Space', "Show the column's profile"],
  ],
  Steps: [
    ['↑ ↓', 'Move'],
    ['Enter', 'View the data after it'],
    ['E', 'Edit'],
    ['D', 'Disable or enable'],
    ['Alt ↑ ↓', 'Reorder'],
    ['Delete', 'Delete'],
  ],
};

export function KeysDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  return (
    <Dialog title="Keys" closeLabel="Close" isWide onClose={onClose}>
      <div className="keys">
        {Object.entries(KEYS).map(([place, keys]) => (
          <section key={place}>
            <h3 className="caption">{place}</h3>
            <dl className="facts">
              {keys.map(([key, effect]) => (
                <div key={key}>
                  <dt>{effect}</dt>
                  <dd>
                    <kbd>{key}</kbd>
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}

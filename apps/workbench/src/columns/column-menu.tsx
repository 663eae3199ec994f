import { ChartColumn } from 'lucide-react';
import type { ReactNode } from 'react';

import { Menu, MenuItem } from '../ui/menu';
import { ACTION_GROUPS } from './action-groups';
import type { ColumnAction } from './column-action';

interface ColumnMenuProps {
  readonly name: string;
  readonly anchor: HTMLElement;
  readonly onAction: (action: ColumnAction) => void;
  readonly onProfile: () => void;
  readonly onClose: () => void;
}

export function ColumnMenu(props: ColumnMenuProps): ReactNode {
  const { name, anchor, onAction, onProfile, onClose } = props;
  return (
    <Menu label={`Column ${name}`} anchor={anchor} className="column-menu" onClose={onClose}>
      <MenuItem icon={ChartColumn} onSelect={onProfile}>
        <span className="clipped">Profile and values of {name}</span>
      </MenuItem>
      <div className="menu-groups">
        {ACTION_GROUPS.map(({ title, actions }) => (
          <div key={title} role="group" aria-label={title}>
            <p className="caption" aria-hidden>
              {title}
            </p>
            {actions.map((action) => (
              <MenuItem key={action.label} onSelect={() => onAction(action)}>
                {action.label}
                {action.fields && '…'}
              </MenuItem>
            ))}
          </div>
        ))}
      </div>
    </Menu>
  );
}

import { ArrowDown, ArrowUp, Ellipsis, Eye, EyeOff, Pencil, Trash2 } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';

import type { Schemas } from '../api/client';
import type { Diagnostic } from '../api/samples';
import { DirectiveText } from '../language/directive-text';
import { directiveOf, isComment, isOff } from '../language/recipe-text';
import { IconButton } from '../ui/button';
import { classes } from '../ui/format';
import { Menu, MenuItem } from '../ui/menu';
import { StepOutcome } from './step-outcome';

const STEP_INDEX = 'application/x-drover-step';

export interface StepActions {
  readonly view: (index: number) => void;
  readonly edit: (index: number) => void;
  readonly toggle: (index: number) => void;
  readonly remove: (index: number) => void;
  readonly move: (from: number, to: number) => void;
}

interface StepItemProps {
  readonly step: string;
  readonly index: number;
  readonly count: number;
  /** How many steps the grid shows the result of. */
  readonly applied: number;
  readonly isEdited: boolean;
  readonly traces: readonly Schemas['StepTraceDto'][];
  readonly problems: readonly Diagnostic[];
  readonly actions: StepActions;
}

export function StepItem(props: StepItemProps): ReactNode {
  const { step, index, count, applied, isEdited, traces, problems, actions } = props;
  const [anchor, setAnchor] = useState<HTMLElement>();
  const [isDropTarget, setDropTarget] = useState(false);
  const number = index + 1;
  const isCurrent = number === applied;

  const items = [
    { label: 'Edit', icon: Pencil, key: 'E', run: () => actions.edit(index) },
    {
      label: isOff(step) ? 'Enable' : 'Disable',
      icon: isOff(step) ? Eye : EyeOff,
      key: 'D',
      run: () => actions.toggle(index),
      isDisabled: isComment(step) && !isOff(step),
    },
    {
      label: 'Move up',
      icon: ArrowUp,
      key: 'Alt ↑',
      run: () => actions.move(index, index - 1),
      isDisabled: index === 0,
    },
    {
      label: 'Move down',
      icon: ArrowDown,
      key: 'Alt ↓',
      run: () => actions.move(index, index + 1),
      isDisabled: number === count,
    },
    { label: 'Delete', icon: Trash2, key: 'Delete', run: () => actions.remove(index) },
  ];
  const onKeyDown = (event: KeyboardEvent): void => {
    const item = items.find(({ key, isDisabled }) => key === nameOfKey(event) && !isDisabled);
    if (!item) return;
    event.preventDefault();
    item.run();
  };

  return (
    <li
      className={classes(
        'step',
        isCurrent && 'current',
        number > applied && 'ahead',
        isOff(step) && 'off',
        isEdited && 'edited',
        problems.length > 0 && 'failing',
        isDropTarget && 'drop-target',
      )}
      draggable
      onDragStart={({ dataTransfer }) => dataTransfer.setData(STEP_INDEX, String(index))}
      onDragOver={(event) => {
        if (!event.dataTransfer.types.includes(STEP_INDEX)) return;
        event.preventDefault();
        setDropTarget(true);
      }}
      onDragLeave={() => setDropTarget(false)}
      onDrop={({ dataTransfer }) => {
        setDropTarget(false);
        actions.move(Number(dataTransfer.getData(STEP_INDEX)), index);
      }}
    >
      <button
        type="button"
        className="step-main"
        aria-current={isCurrent ? 'step' : undefined}
        tabIndex={isCurrent ? 0 : -1}
        onClick={() => actions.view(index)}
        onDoubleClick={() => actions.edit(index)}
        onKeyDown={onKeyDown}
      >
        <span className="step-number">{number}</span>
        <span className="step-body">
          <DirectiveText text={directiveOf(step)} />
          {isOff(step) && <span className="hint">Disabled</span>}
          <StepOutcome traces={traces} problems={problems} />
        </span>
      </button>
      <div className="step-buttons">
        <IconButton
          icon={Pencil}
          label={`Edit step ${number}`}
          tabIndex={-1}
          onClick={() => actions.edit(index)}
        />
        <IconButton
          icon={Ellipsis}
          label={`Menu of step ${number}`}
          aria-haspopup="menu"
          tabIndex={isCurrent ? 0 : -1}
          onClick={({ currentTarget }) => setAnchor(currentTarget)}
        />
      </div>
      {anchor && (
        <Menu label={`Step ${number}`} anchor={anchor} onClose={() => setAnchor(undefined)}>
          {items.map(({ label, key, run, ...rest }) => (
            <MenuItem key={key} {...rest} keys={key} onSelect={run}>
              {label}
            </MenuItem>
          ))}
        </Menu>
      )}
    </li>
  );
}

function nameOfKey({ key, altKey, ctrlKey, metaKey }: KeyboardEvent): string | undefined {
  if (ctrlKey || metaKey) return undefined;
  if (altKey) return `Alt ${key.replace('ArrowUp', '↑').replace('ArrowDown', '↓')}`;
  if (key === 'Backspace' || key === 'Delete') return 'Delete';
  return key.toUpperCase();
}

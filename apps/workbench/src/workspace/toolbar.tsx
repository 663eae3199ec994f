import { Download, History, Lock, Save, Workflow } from 'lucide-react';
import type { ReactNode } from 'react';

import { writeAddress } from '../state/address';
import { useShortcuts } from '../state/use-shortcuts';
import type { RecipeLink } from '../steps/use-steps';
import { Button } from '../ui/button';
import type { DialogName } from './workspace-dialogs';

interface ToolbarProps {
  readonly namespace: string;
  readonly name: string;
  readonly link?: RecipeLink;
  readonly isReadOnly: boolean;
  readonly onDialog: (dialog: DialogName) => void;
}

export function Toolbar({ namespace, name, link, isReadOnly, onDialog }: ToolbarProps): ReactNode {
  useShortcuts([{ keys: 'mod+s', run: () => onDialog('save'), whileTyping: true }]);
  return (
    <div className="toolbar">
      <h1 className="clipped">{name}</h1>
      {link && (
        <a
          className="button quiet"
          title="Version history"
          href={writeAddress({ namespace, section: 'recipes', name: link.name })}
        >
          <History aria-hidden />
          <span className="clipped">
            {link.name} · version {link.version}
          </span>
        </a>
      )}
      {isReadOnly && (
        <span className="tag changed">
          <Lock aria-hidden /> Read only: steps that you try stay in this tab
        </span>
      )}
      <div className="buttons">
        <Button icon={Save} title="Ctrl S" onClick={() => onDialog('save')}>
          Save recipe
        </Button>
        <Button icon={Workflow} onClick={() => onDialog('pipeline')}>
          Make pipeline
        </Button>
        <Button icon={Download} look="primary" onClick={() => onDialog('download')}>
          Download
        </Button>
      </div>
    </div>
  );
}

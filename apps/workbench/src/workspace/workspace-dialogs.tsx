import type { ReactNode } from 'react';

import type { Workspace, WorkspaceKey } from '../api/workspaces';
import { RecipeTextDialog } from '../editor/recipe-text-dialog';
import type { Known } from '../language/completion';
import { MakePipelineDialog } from '../pipelines/make-pipeline-dialog';
import { OpenRecipeDialog } from '../recipes/open-recipe-dialog';
import { SaveRecipeDialog } from '../recipes/save-recipe-dialog';
import type { Steps } from '../steps/use-steps';
import { plainName } from '../ui/format';
import { DownloadDialog } from './download-dialog';
import { SamplingDialog } from './sampling-dialog';
import { changeView } from './use-view';

export type DialogName = 'save' | 'open' | 'text' | 'sampling' | 'download' | 'pipeline';

interface WorkspaceDialogsProps {
  readonly dialog: DialogName;
  readonly workspaceKey: WorkspaceKey;
  readonly workspace: Workspace;
  readonly steps: Steps;
  readonly known: Known;
  readonly memoryKey: string;
  readonly isPreviewing: boolean;
  readonly onClose: () => void;
}

export function WorkspaceDialogs(props: WorkspaceDialogsProps): ReactNode {
  const { dialog, workspaceKey: key, workspace, steps, known, memoryKey, onClose } = props;
  const shared = { namespace: key.namespace, steps: steps.steps, onClose };
  const naming = { link: steps.link, suggestedName: plainName(workspace.workspaceName) };
  const showTheEnd = (): void => changeView({ step: undefined, values: [] }, { replace: true });

  switch (dialog) {
    case 'save':
      return (
        <SaveRecipeDialog
          {...shared}
          {...naming}
          onSaved={(recipe) => {
            steps.linkTo(recipe);
            onClose();
          }}
        />
      );
    case 'open':
      return (
        <OpenRecipeDialog
          {...shared}
          onOpen={(recipe) => {
            steps.open(recipe);
            showTheEnd();
          }}
          onAppend={({ directives }) => {
            steps.change((old) => [...old, ...directives]);
            showTheEnd();
          }}
        />
      );
    case 'text':
      return (
        <RecipeTextDialog
          {...shared}
          known={known}
          memoryKey={`text.${memoryKey}`}
          onApply={(written) => {
            steps.change(() => written);
            showTheEnd();
          }}
        />
      );
    case 'sampling':
      return <SamplingDialog onClose={onClose} />;
    case 'download':
      return (
        <DownloadDialog
          {...shared}
          workspaceKey={key}
          workspace={workspace}
          isPreviewing={props.isPreviewing}
        />
      );
    case 'pipeline':
      return (
        <MakePipelineDialog {...shared} {...naming} workspaceId={key.id} onSaved={steps.linkTo} />
      );
  }
}

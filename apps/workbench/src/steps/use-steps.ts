import { useEffect, useEffectEvent, useState } from 'react';

import type { Recipe } from '../api/recipes';
import { updateWorkspace, type Workspace, type WorkspaceKey } from '../api/workspaces';
import { takeHandedOver } from '../recipes/handover';
import { recall, remember } from '../state/browser-memory';
import { LatestWriter } from '../state/latest';
import { changed, type History, historyOf, redone, undone } from './history';

/** The saved recipe that the steps were opened from, or last saved as. */
export interface RecipeLink {
  readonly name: string;
  readonly version: number;
}

interface Document {
  readonly steps: readonly string[];
  readonly link?: RecipeLink;
}

/** It outlives a reload, with the undo history and any steps that the server has not stored. */
interface Memory {
  readonly history: History<Document>;
  /** What the server had, when last we knew. */
  readonly stored: Document;
}

export interface Steps extends Document {
  readonly change: (change: (steps: readonly string[]) => readonly string[]) => void;
  readonly open: (recipe: Recipe) => void;
  readonly linkTo: (recipe: Recipe) => void;
  readonly undo?: () => void;
  readonly redo?: () => void;
  readonly storeError?: unknown;
  readonly storeAgain: () => void;
}

interface StepsOptions {
  readonly key: WorkspaceKey;
  readonly workspace: Workspace;
  readonly mayStore: boolean;
  readonly memoryKey: string;
}

export function useSteps({ key, workspace, mayStore, memoryKey }: StepsOptions): Steps {
  const [{ history, stored }, setMemory] = useState(() => firstMemory(workspace, memoryKey));
  const [writer] = useState(() => new LatestWriter());
  const [storeError, setStoreError] = useState<unknown>();
  const [firstHistory] = useState(history);
  const { present } = history;

  const update = (change: (history: History<Document>) => History<Document>): void =>
    setMemory((memory) => ({ ...memory, history: change(memory.history) }));
  const open = (recipe: Recipe): void =>
    update((old) => changed(old, { steps: recipe.directives, link: linkOf(recipe) }));

  const store = async (): Promise<void> => {
    const insights = { ...workspace.insights, recipe: present.link };
    const body = { directives: [...present.steps], insights };
    const outcome = await writer.write(async () => {
      await updateWorkspace(key, body);
      setMemory((memory) => ({ ...memory, stored: present }));
    });
    if (outcome) setStoreError(outcome.ok ? undefined : outcome.error);
  };

  const onPresent = useEffectEvent(() => {
    const isUntouched = history === firstHistory && isSame(present, stored);
    if (mayStore && !isUntouched) void store();
    const recipe = takeHandedOver(key.id);
    if (recipe) open(recipe);
  });
  useEffect(() => onPresent(), [present]);
  useEffect(() => {
    remember('sessionStorage', memoryKey, { history, stored });
  }, [memoryKey, history, stored]);

  return {
    ...present,
    change: (change) =>
      update((old) => changed(old, { ...old.present, steps: change(old.present.steps) })),
    open,
    linkTo: (recipe) => update((old) => relinked(old, linkOf(recipe))),
    undo: history.past.length > 0 ? () => update(undone) : undefined,
    redo: history.future.length > 0 ? () => update(redone) : undefined,
    storeError,
    storeAgain: () => void store(),
  };
}

function firstMemory({ directives, insights }: Workspace, memoryKey: string): Memory {
  const { name, version } = Object(insights.recipe) as Partial<Record<string, unknown>>;
  const isLink = typeof name === 'string' && typeof version === 'number';
  const stored = { steps: directives, link: isLink ? { name, version } : undefined };

  const memory = recall('sessionStorage', memoryKey) as Memory | undefined;
  if (!memory) return { history: historyOf(stored), stored };
  // What someone else has stored since then wins, and undo leads back to ours.
  const isOutdated = !isSame(memory.stored, stored);
  return { history: isOutdated ? changed(memory.history, stored) : memory.history, stored };
}

/** Saving is not undone, so earlier and later steps of the same work now belong to that recipe. */
function relinked(history: History<Document>, link: RecipeLink): History<Document> {
  const relink = (document: Document): Document =>
    document.link?.name === history.present.link?.name ? { ...document, link } : document;
  const { past, present, future } = history;
  return { past: past.map(relink), present: relink(present), future: future.map(relink) };
}

function linkOf({ recipeName, version }: Recipe): RecipeLink {
  return { name: recipeName, version };
}

function isSame(first: Document, second: Document): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}

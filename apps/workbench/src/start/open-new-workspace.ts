import { isBinaryFile, messageOf } from '../api/client';
import {
  deleteWorkspace,
  suggestSteps,
  updateWorkspace,
  type WorkspaceKey,
} from '../api/workspaces';
import { goTo } from '../state/use-address';
import { showToast } from '../ui/toast';

/**
 * Gives it the steps that parse its file, and goes there. Without them, it opens as lines.
 * A file that has no lines either is refused.
 */
export async function openNewWorkspace(key: WorkspaceKey, signal: AbortSignal): Promise<void> {
  try {
    await updateWorkspace(key, { directives: await suggestSteps(key, signal) });
  } catch (error) {
    if (isBinaryFile(error)) {
      await deleteWorkspace(key);
      throw error;
    }
    if (!signal.aborted) showToast(`No steps could be suggested. ${messageOf(error)}`);
  }
  if (!signal.aborted) goTo({ namespace: key.namespace, section: 'workspaces', name: key.id });
}

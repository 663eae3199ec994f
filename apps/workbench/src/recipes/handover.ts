import type { Recipe } from '../api/recipes';

// Not in the address, since a link that someone sends must not be able to change a workspace.
const waiting = new Map<string, Recipe>();

/** Leaves a recipe for a workspace to take when its page opens. */
export function handOver(workspaceId: string, recipe: Recipe): void {
  waiting.set(workspaceId, recipe);
}

export function takeHandedOver(workspaceId: string): Recipe | undefined {
  const recipe = waiting.get(workspaceId);
  waiting.delete(workspaceId);
  return recipe;
}
